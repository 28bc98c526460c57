import type { ComponentChildren } from "preact";
import { useTitle } from "../lib/hooks";
import { Offline } from "./Offline";
import { Preferences } from "./Preferences";

interface Props {
  title: string;
  home?: string;
  narrow?: boolean;
  links?: ComponentChildren;
  children: ComponentChildren;
}

/** The frame of every page outside a team's game and the projector. */
export function Page({ title, home = "/", narrow, links, children }: Props) {
  useTitle(title);
  return (
    <div class={narrow ? "page narrow" : "page"}>
      <header class="masthead">
        <a class="brand" href={home}>
          macrogame
        </a>
        <div class="row">{links}</div>
      </header>
      <Offline />
      <main class="stack roomy">{children}</main>
      <footer>
        <Preferences />
      </footer>
    </div>
  );
}
