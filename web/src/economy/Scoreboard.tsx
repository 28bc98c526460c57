import { type Country, catalogue } from "../lib/catalogue";
import { figureText, fixed, mood, signed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Report, Rules } from "../protocol";
import { goalHelp, goalLabel, latest, placesIn, pointsOf, yearLabel } from "./reading";

/** Welfare and the four goals, with the points that each brought. A tap on a goal explains it. */
export function Scoreboard({ reports, rules, country }: { reports: Report[]; rules: Rules; country: Country }) {
  const report = latest(reports);
  const outcome = report.countries[country];
  const played = report.round > 0;
  const place = placesIn(report).find((entry) => entry.country === country)?.place ?? 1;
  const points = (term: string) =>
    played && (
      <span class={`points ${mood(outcome.points[term])}`}>
        {t("{points} pts", { points: signed(outcome.points[term]) })}
      </span>
    );
  return (
    <section class="scoreboard" aria-label={t("Welfare and goals")}>
      <div class="welfare">
        <h2 class="kicker">{`${t("Welfare")} · ${yearLabel(report)}`}</h2>
        <p>
          <strong>{fixed(outcome.welfare)}</strong>
          {played && <span class={`points ${mood(pointsOf(outcome))}`}>{signed(pointsOf(outcome))}</span>}
          {played && <span class="muted">{t("place {place} of 4", { place })}</span>}
        </p>
      </div>
      <div class="goals">
        {Object.entries(catalogue.goals).map(([goal, figure]) => (
          <details key={goal} class="goal">
            <summary>
              <span class="label">{tr(catalogue.figures[figure].label)}</span>
              <strong>{figureText(figure, outcome.figures[figure])}</strong>
              {points(goal)}
              <small>{t("aim: {aim}", { aim: goalLabel(goal, rules) })}</small>
            </summary>
            <small>{`${tr(catalogue.figures[figure].help)} ${goalHelp(goal, rules)}`}</small>
          </details>
        ))}
        {played && (
          <details class="goal support">
            <summary>
              <span class="label">{tr(catalogue.weights.support.label)}</span>
              {points("support")}
            </summary>
            <small>{goalHelp("support", rules)}</small>
          </details>
        )}
      </div>
    </section>
  );
}
