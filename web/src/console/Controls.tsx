import { sum } from "../lib/format";
import { t } from "../lib/i18n";
import type { ConsoleView } from "../protocol";
import { Countdown } from "../ui/Countdown";
import { Icon } from "../ui/Icon";
import { Link } from "../ui/Link";
import { endedEarly, gameLabel, governmentsOf, rearguard, soonest, submittedLabel } from "./progress";
import { closeRound, endGame, startGame, undoRound } from "./rounds";
import { command } from "./store";

export function Controls({ view }: { view: ConsoleView }) {
  const { code, phase, plan } = view;
  const open = rearguard(view.worlds);
  const clock = soonest(view.worlds);
  const lastClosed = Math.max(...view.worlds.map(({ round }) => round)) - 1;
  const teams = governmentsOf(view.worlds);
  const extension =
    (plan.timer ?? 0) >= 6 * 3600 ? { seconds: 3600, label: t("+1 hour") } : { seconds: 60, label: t("+1 min") };
  const cutShort = view.worlds.every((world) => endedEarly(world, plan.rounds));
  const ready = open.length > 0 && governmentsOf(open).every((team) => team.submitted);

  // A double click must not reach the next round's button, which appears in the same place.
  const once = (action: () => unknown) => (event: MouseEvent) => event.detail < 2 && action();

  return (
    <section class="controls" aria-label={t("Controls")}>
      <div class="row spread">
        <div>
          <h2>{gameLabel(view)}</h2>
          <p class="muted" role="status">
            {phase === "lobby" && t("Students: {students}", { students: sum(teams.map((team) => team.students)) })}
            {phase === "running" && submittedLabel(open)}
            {ready &&
              !open.some(({ stuck }) => stuck) &&
              ` · ${clock.deadline === null ? t("held until you close it") : t("held until you close it, or time is up")}`}
          </p>
        </div>
        {(clock.deadline !== null || clock.remaining !== null) && (
          <div class="row tight">
            <Countdown clock={clock} />
            <button
              type="button"
              onClick={() => command(code, "/clock", { action: clock.deadline === null ? "resume" : "pause" })}
            >
              {clock.deadline === null ? t("Resume") : t("Pause")}
            </button>
            <button
              type="button"
              onClick={() => command(code, "/clock", { action: "extend", seconds: extension.seconds })}
            >
              {extension.label}
            </button>
          </div>
        )}
        <div class="row tight">
          {lastClosed > 0 && (
            <button type="button" class="quiet" onClick={() => undoRound(code, lastClosed)}>
              <Icon name="undo" /> {t("Undo round {round}", { round: lastClosed })}
            </button>
          )}
          {cutShort && (
            <button type="button" class="quiet" onClick={() => command(code, "/play-on")}>
              {t("Play on")}
            </button>
          )}
          {phase !== "lobby" && !cutShort && (
            <button type="button" class="quiet" onClick={() => command(code, "/rounds", { count: 1 })}>
              {t("Add a round")}
            </button>
          )}
          {phase === "running" && (
            <button type="button" class="quiet" onClick={() => endGame(code)}>
              {t("End early")}
            </button>
          )}
        </div>
      </div>
      <div class="next">
        {phase === "lobby" && (
          <button type="button" class="primary large" onClick={once(() => startGame(code, view.worlds))}>
            {t("Start the game")}
          </button>
        )}
        {phase === "running" && (
          <button type="button" class={ready ? "primary large" : "large"} onClick={once(() => closeRound(code, open))}>
            {t("Close round {round}", { round: open[0].round })}
          </button>
        )}
        {phase === "finished" && (
          <Link class="button primary large" to={`/console/${code}/replay`}>
            {t("Replay and debrief")}
          </Link>
        )}
      </div>
    </section>
  );
}
