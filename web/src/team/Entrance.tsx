import type { ComponentType } from "preact";
import { gameTitle } from "../economy/reading";
import { api } from "../lib/api";
import { useInterval, useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { Door } from "../protocol";
import { Page } from "../ui/Page";
import { Pending } from "../ui/Pending";
import { Home } from "./Home";

/** Looks up a game by its code, and shows a form for getting into it. */
export function Entrance({ code, title, Form }: { code: string; title: string; Form: ComponentType<{ door: Door }> }) {
  const door = useLoad(() => api<Door>(`/games/${code}/door`), code);
  // Team sizes change while a class is choosing, and the game may start.
  useInterval(door.reload, door.data?.phase === "lobby" ? 5000 * door.data.worlds.length : null);
  if (door.error?.code === "no_such_game") return <Home mistyped={{ code, refusal: door.error }} />;
  return (
    <Page title={title} narrow links={<a href="/">{t("Other code")}</a>}>
      <div>
        {door.data && <p class="kicker">{`${door.data.code} · ${gameTitle(door.data.rules)}`}</p>}
        <h1>{title}</h1>
      </div>
      {door.data ? <Form door={door.data} /> : <Pending on={door} />}
    </Page>
  );
}
