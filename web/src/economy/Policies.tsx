import { COUNTRIES, catalogue } from "../lib/catalogue";
import { instrumentLabel, valueText } from "../lib/format";
import { t } from "../lib/i18n";
import type { Report, Rules } from "../protocol";
import { Scroller } from "../ui/Scroller";
import { CountryHeads } from "./CountryHeads";
import { movesOf, sourceLabel } from "./reading";

export function Policies({ reports, rules, round }: { reports: Report[]; rules: Rules; round: number }) {
  const { countries } = reports[round];
  const moved = (name: string, index: number) =>
    movesOf(reports, round, COUNTRIES[index]).some(([move]) => move === name);
  return (
    <Scroller label={t("Policies")}>
      <table class="crowded">
        <caption>{t("Marked values were changed in this round.")}</caption>
        <CountryHeads corner={t("Instrument")} />
        <tbody>
          {COUNTRIES.some((country) => sourceLabel(countries[country].source)) && (
            <tr>
              <th scope="row">{t("Decided")}</th>
              {COUNTRIES.map((country) => (
                <td key={country} class="words">
                  {sourceLabel(countries[country].source) || t("by the team")}
                </td>
              ))}
            </tr>
          )}
          {catalogue.variants[rules.variant].instruments.map((name) => (
            <tr key={name}>
              <th scope="row">{instrumentLabel(name)}</th>
              {COUNTRIES.map((country, index) => {
                const value = countries[country].policy[name];
                const text = value === undefined ? "–" : valueText(name, value);
                return (
                  <td key={country} class={typeof value === "string" ? "words" : ""}>
                    {moved(name, index) ? <mark>{text}</mark> : text}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
