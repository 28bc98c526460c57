import { phaseLabel, treatyTitle } from "../economy/reading";
import { t } from "../lib/i18n";
import type { ConsoleView, WorldView } from "../protocol";
import { Countdown } from "../ui/Countdown";
import { endedEarly } from "./progress";
import { closeRound, endGame, undoRound } from "./rounds";
import { command } from "./store";
import { TeamCard } from "./TeamCard";

export function WorldPanel({ view, world, showPins }: { view: ConsoleView; world: WorldView; showPins: boolean }) {
  const { code } = view;
  const number = world.world;
  const { problem } = view.secrets[number - 1];
  return (
    <section class="stack tight" aria-label={t("World {world}", { world: number })}>
      {view.worlds.length > 1 && (
        <div class="row spread">
          <div class="row">
            <h2>{t("World {world}", { world: number })}</h2>
            <span class="muted">{phaseLabel(world, view.rules.rounds)}</span>
            <Countdown clock={world.clock} />
          </div>
          <div class="row tight">
            {world.round > 1 && (
              <button type="button" class="quiet" onClick={() => undoRound(code, world.round - 1, number)}>
                {t("Undo here")}
              </button>
            )}
            {endedEarly(world, view.rules.rounds) && (
              <button type="button" class="quiet" onClick={() => command(code, "/play-on", { world: number })}>
                {t("Play on here")}
              </button>
            )}
            {world.phase === "running" && (
              <>
                <button type="button" class="quiet" onClick={() => endGame(code, number)}>
                  {t("End here")}
                </button>
                <button type="button" class="quiet" onClick={() => closeRound(code, [world], number)}>
                  {t("Close the round here")}
                </button>
              </>
            )}
          </div>
        </div>
      )}
      {problem && (
        <div class="notice bad stack tight" role="alert">
          <b>
            {t("Round {round} has no solution. It stays open, and every decision is kept.", { round: world.round })}
          </b>
          <p>
            {t(
              "Ask teams to submit a milder policy, or decide for them. You can also cancel a shock, undo the last round, or end the game here.",
            )}
          </p>
          <small lang="en">{problem}</small>
        </div>
      )}
      <div class="team-cards">
        {view.teams
          .filter((team) => team.world === number)
          .map((team) => (
            <TeamCard key={team.country} view={view} world={world} team={team} showPin={showPins} />
          ))}
      </div>
      {world.treaties.length > 0 && (
        <ul class="chips" aria-label={t("Treaties")}>
          {world.treaties.map((treaty) => (
            <li key={treaty.id}>{treatyTitle(treaty)}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
