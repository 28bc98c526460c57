import { gameTitle } from "../economy/reading";
import { useHallSize } from "../lib/hall";
import { useTitle } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { ProjectorView } from "../protocol";
import { Countdown } from "../ui/Countdown";
import { FullScreen } from "../ui/FullScreen";
import { Link } from "../ui/Link";
import { Offline } from "../ui/Offline";
import { Pending } from "../ui/Pending";
import { address } from "./address";
import { bareAddress, JoinCode } from "./JoinCode";
import { Outcome } from "./Outcome";
import { ProjectorStage } from "./ProjectorStage";
import { gameLabel, soonest } from "./progress";
import { useLiveView } from "./store";
import { Turnout } from "./Turnout";

/** For the whole room. Its data comes from a route that holds no secrets. */
export function Projector({ code }: { code: string }) {
  const live = useLiveView<ProjectorView>(code, "projector");
  useHallSize();
  useTitle(`${code} · ${t("Projector")}`);
  const view = live.data;
  if (!view) {
    return (
      <main class="projector">
        <h1>{code}</h1>
        <Pending on={live} />
      </main>
    );
  }
  const announcement = view.announcements[view.announcements.length - 1];
  const current =
    announcement?.phase === view.phase && announcement.round === Math.min(...view.worlds.map(({ round }) => round));
  const { url, others } = view.join;
  return (
    <div class="projector">
      <header class="row spread">
        <h1>{view.phase === "lobby" ? gameTitle(view.rules) : gameLabel(view)}</h1>
        <Countdown clock={soonest(view.worlds)} />
        <div class="row tight">
          {view.phase === "running" && (
            <span class="muted">
              {bareAddress([url, ...others][address.value] ?? url)} · <b>{code}</b>
            </span>
          )}
          {view.phase === "finished" && <Link to={`/console/${code}/replay`}>{t("Replay and debrief")}</Link>}
          <FullScreen />
        </div>
      </header>
      <Offline />
      <main>
        {current && <p class="notice announcement">{announcement.text}</p>}
        {view.phase === "lobby" && <JoinCode view={view} address={address.value} />}
        {view.phase !== "finished" && <Turnout view={view} />}
        {view.phase === "running" && <ProjectorStage view={view} />}
        {view.phase === "finished" && <Outcome view={view} />}
      </main>
    </div>
  );
}
