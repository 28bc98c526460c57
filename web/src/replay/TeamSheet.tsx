import { Effects } from "../economy/Effects";
import { FigureChart } from "../economy/FigureChart";
import { Moves } from "../economy/Moves";
import { latest, placesIn, pointsOf } from "../economy/reading";
import { type Country, catalogue } from "../lib/catalogue";
import { fixed, signed, sum } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Debrief, Replay } from "../protocol";
import { Flag } from "../ui/Flag";
import { Scroller } from "../ui/Scroller";

export function TeamSheet({
  replay: { reports, rules },
  debrief,
  country,
}: {
  replay: Replay;
  debrief: Debrief;
  country: Country;
}) {
  const { place, welfare } = placesIn(latest(reports)).find((entry) => entry.country === country) ?? {
    place: 1,
    welfare: 100,
  };
  const terms = Object.values(catalogue.weights).map(({ name, label }) => ({
    label: tr(label),
    points: sum(reports.map((report) => report.countries[country].points[name])),
  }));
  const worst = terms.reduce((a, b) => (b.points < a.points ? b : a));
  return (
    <article class="sheet team-sheet stack">
      <div class="row spread">
        <h2>
          <Flag country={country} />
        </h2>
        <p>{`${t("Welfare")} ${fixed(welfare)} · ${t("place {place} of 4", { place })}`}</p>
      </div>
      <div class="charts small">
        <Effects effects={debrief.effects} report={latest(reports)} countries={[country]} />
        <table>
          <caption>{t("Points over the whole game")}</caption>
          <tbody>
            {terms.map(({ label, points }) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{signed(points)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {Object.values(catalogue.goals).map((figure) => (
          <FigureChart key={figure} figure={figure} reports={reports} rules={rules} own={country} terse />
        ))}
      </div>
      <Scroller label={t("Decisions")}>
        <table class="diary">
          <thead>
            <tr>
              <th scope="col">{t("Round")}</th>
              <th scope="col">{t("Decisions")}</th>
              <th scope="col">{t("Points")}</th>
            </tr>
          </thead>
          <tbody>
            {reports.slice(1).map(({ round, legacy, countries }) => (
              <tr key={round}>
                <th scope="row">{round}</th>
                <td>
                  {legacy ? (
                    <small>{t("Legacy year {round}", { round })}</small>
                  ) : (
                    <Moves reports={reports} round={round} country={country} most={6} />
                  )}
                </td>
                <td>{signed(pointsOf(countries[country]))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {worst.points < -0.5 && (
        <p>
          {t("You lost most on “{term}”. With hindsight, which one decision would you change?", { term: worst.label })}
        </p>
      )}
    </article>
  );
}
