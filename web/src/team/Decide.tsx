import { useEffect, useState } from "preact/hooks";
import { Levers } from "../economy/Levers";
import { legacyText } from "../economy/reading";
import { instrumentLabel, valueText } from "../lib/format";
import { useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import { attempt } from "../lib/notices";
import { offline } from "../lib/socket";
import type { TeamView } from "../protocol";
import { Problem } from "../ui/Problem";
import { ForecastTable } from "./ForecastTable";
import { Members } from "./Members";
import { decision, draft, edit, revised, submit, withdraw } from "./store";

export function Decide({ view }: { view: TeamView }) {
  const { busy, error, onSubmit, forgetError } = useSubmit(submit);
  useEffect(forgetError, [offline.value]);
  const [reviewing, setReviewing] = useState(false);
  const changes = Object.keys(decision.value).length;
  const idle =
    view.phase === "lobby"
      ? t("These are your instruments. You can move them once the game starts.")
      : view.governments[view.country].bot && t("A bot governs this country. Ask the lecturer to hand it back.");

  // Enter closes a phone's keypad. It must not send the whole team's decision by accident.
  function keepEnter(event: KeyboardEvent) {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (matchMedia("(pointer: coarse)").matches) event.target.blur();
  }
  return (
    <form class="decide" onSubmit={onSubmit} onKeyDown={keepEnter}>
      <div class="stack">
        {idle ? <p class="notice">{idle}</p> : view.team.length > 1 && <Members team={view.team} />}
        {view.round === view.rules.rounds && view.rules.legacy > 0 && <p class="notice">{legacyText(view.rules)}</p>}
        <fieldset disabled={!!idle} aria-label={t("Instruments")}>
          <Levers key={view.round} levers={view.levers} draft={draft.value} onChange={edit} />
        </fieldset>
      </div>
      {!idle && (
        <div class="desk stack tight">
          {view.rules.forecast_years > 0 && <ForecastTable key={view.round} view={view} />}
          {reviewing && changes > 0 && (
            <ul class="chips review" aria-label={t("Your decisions:")}>
              {Object.entries(decision.value).map(([name, value]) => (
                <li key={name}>
                  {instrumentLabel(name)} <b>{valueText(name, value)}</b>
                </li>
              ))}
            </ul>
          )}
          <Problem error={error} />
          <div class="row spread actions">
            {view.submitted && !revised.value ? (
              <>
                <small role="status">
                  {view.submitted.by
                    ? t("Submitted by {name}.", { name: view.submitted.by })
                    : view.submitted.source === "lecturer"
                      ? t("The lecturer submitted for you.")
                      : t("Submitted")}{" "}
                  {t("You can revise until the round closes.")}
                </small>
                <button key="withdraw" type="button" onClick={(event) => event.detail < 2 && attempt(withdraw)}>
                  {t("Withdraw")}
                </button>
              </>
            ) : (
              <>
                <small>
                  {changes ? (
                    <button
                      type="button"
                      class="quiet"
                      aria-expanded={reviewing}
                      onClick={() => setReviewing(!reviewing)}
                    >
                      {t("Your changes ({changes})", { changes })}
                    </button>
                  ) : (
                    t("No changes: last year's policy stands.")
                  )}
                </small>
                <button key="submit" type="submit" class="primary" aria-busy={busy}>
                  {view.submitted ? t("Submit changes") : t("Submit")}
                </button>
              </>
            )}
          </div>
        </div>
      )}
    </form>
  );
}
