/** The students' pages. */
import { t } from "./lib/i18n";
import { mount } from "./lib/mount";
import { route } from "./lib/router";
import { Entrance } from "./team/Entrance";
import { Home } from "./team/Home";
import { JoinForm } from "./team/JoinForm";
import { Play } from "./team/Play";
import { PracticeForm } from "./team/PracticeForm";

mount(() => {
  const [page, typed] = route.value;
  const code = typed?.toUpperCase();
  if (code && page === "play") return <Play key={code} code={code} />;
  if (code && page === "join")
    return <Entrance key={page + code} code={code} title={t("Join the game")} Form={JoinForm} />;
  if (code && page === "practice")
    return <Entrance key={page + code} code={code} title={t("Practice game")} Form={PracticeForm} />;
  return <Home lost={!!page} />;
});
