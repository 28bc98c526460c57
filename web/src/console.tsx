/** The lecturer's pages, and the read-only replay. */
import { Console } from "./console/Console";
import { GameList } from "./console/GameList";
import { Handout } from "./console/Handout";
import { Projector } from "./console/Projector";
import { SignedIn } from "./console/SignedIn";
import { mount } from "./lib/mount";
import { route } from "./lib/router";
import { ReplayPage } from "./replay/ReplayPage";
import { NewGame } from "./setup/NewGame";

function lecturerPage([name, part]: string[]) {
  const code = name?.toUpperCase();
  if (!name) return <GameList />;
  if (name === "new") return <NewGame />;
  if (part === "projector") return <Projector key={code} code={code} />;
  if (part === "handout") return <Handout key={code} code={code} />;
  if (part === "replay") return <ReplayPage key={code} base={`/games/${code}`} back={`/console/${code}`} />;
  return <Console key={code} code={code} />;
}

mount(() => {
  const [area, ...rest] = route.value;
  return area === "replay" ? <ReplayPage base={`/replays/${rest[0]}`} /> : <SignedIn>{lecturerPage(rest)}</SignedIn>;
});
