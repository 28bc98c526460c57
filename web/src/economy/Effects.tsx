import { COUNTRIES, type Country, nameOf, othersThan } from "../lib/catalogue";
import { fixed, rounded, signed, sum } from "../lib/format";
import { t } from "../lib/i18n";
import type { Debrief, Report } from "../protocol";
import { Flag } from "../ui/Flag";

interface Props {
  effects: Debrief["effects"];
  report: Report;
  countries?: Country[];
}

/** For each country, a staircase from no intervention to its result, with one step for each government. */
export function Effects({ effects, report, countries = COUNTRIES }: Props) {
  const { benchmark } = report;
  if (!effects || !benchmark) {
    return (
      <p class="empty">
        {t("This game cannot be split among the governments: without some of them, it has no solution.")}
      </p>
    );
  }
  const stairs = countries.map((country) => {
    const actors = [country, ...othersThan(country)];
    const levels = [
      0,
      ...actors.map((_, step) => sum(actors.slice(0, step + 1).map((actor) => effects[country][actor]))),
    ];
    return { country, actors, levels };
  });
  const all = stairs.flatMap(({ levels }) => levels);
  const [low, high] = [Math.min(...all), Math.max(...all, Math.min(...all) + 1)];
  const share = (points: number) => `${(100 * points) / (high - low)}%`;
  const mark = (level: number) => <b style={{ left: share(level - low) }} />;

  return (
    <div class="effects">
      {stairs.map(({ country, actors, levels }) => {
        const shown = (step: number) => rounded(benchmark[country] + levels[step]);
        return (
          <table key={country}>
            <caption class={countries.length > 1 ? "" : "unseen"}>
              <Flag country={country} />
            </caption>
            <tbody>
              <tr>
                <th scope="row">{t("No intervention")}</th>
                <td class="track">{mark(0)}</td>
                <td>{fixed(shown(0))}</td>
              </tr>
              {actors.map((actor, step) => (
                <tr key={actor} class={`of-${actor}`}>
                  <th scope="row">
                    {actor === country ? t("Its own policy") : t("By {country}", { country: nameOf(actor) })}
                  </th>
                  <td class="track">
                    <i
                      class={effects[country][actor] < 0 ? "loss" : ""}
                      style={{
                        left: share(Math.min(levels[step], levels[step + 1]) - low),
                        width: share(Math.abs(effects[country][actor])),
                      }}
                    />
                  </td>
                  <td>{signed(shown(step + 1) - shown(step))}</td>
                </tr>
              ))}
              <tr class="total">
                <th scope="row">{t("Result")}</th>
                <td class="track">{mark(levels[4])}</td>
                <td>{fixed(shown(4))}</td>
              </tr>
            </tbody>
          </table>
        );
      })}
    </div>
  );
}
