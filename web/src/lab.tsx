/** The model lab. */
import { ModelList } from "./lab/ModelList";
import { ModelPage } from "./lab/ModelPage";
import { mount } from "./lib/mount";
import { route } from "./lib/router";

mount(() => {
  const [, name, layout] = route.value;
  return name ? <ModelPage key={name} name={name} projector={layout === "projector"} /> : <ModelList />;
});
