import { catalogue } from "../lib/catalogue";
import { fixed, instrumentLabel, sum } from "../lib/format";
import { t } from "../lib/i18n";
import type { Benchmarks, Replay } from "../protocol";
import { Scroller } from "../ui/Scroller";

const mean = (values: number[]) => sum(values) / values.length;

/** How the benchmarks govern, beside how the class did. */
export function AveragePolicies({ found, replay: { reports, rules } }: { found: Benchmarks; replay: Replay }) {
  const policies = reports
    .filter(({ round, legacy }) => round && !legacy)
    .flatMap(({ countries }) => Object.values(countries).map(({ policy }) => policy));
  const played = (name: string) =>
    mean(policies.filter((policy) => name in policy).map((policy) => Number(policy[name])));
  const columns: [string, ((name: string) => number) | null][] = [
    [t("Full cooperation"), found.cooperative && ((name) => found.cooperative?.policy[name] ?? 0)],
    [t("Each for itself"), found.selfish && ((name) => found.selfish?.policy[name] ?? 0)],
    [t("This class"), played],
    [t("Start"), (name) => Number(catalogue.instruments[name].start)],
  ];
  const numeric = catalogue.variants[rules.variant].instruments.filter(
    (name) => typeof catalogue.instruments[name].start === "number",
  );
  const isTariff = (name: string) => catalogue.instruments[name].group === "trade";
  const rows: [string, string[]][] = [
    ...numeric.filter((name) => !isTariff(name)).map((name): [string, string[]] => [instrumentLabel(name), [name]]),
    [t("Tariffs"), numeric.filter(isTariff)],
  ];
  const title = t("Average policy, over all rounds and countries");
  return (
    <Scroller label={title}>
      <table class="crowded">
        <caption>{title}</caption>
        <thead>
          <tr>
            <td />
            {columns.map(([label]) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, names]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {columns.map(([column, level]) => (
                <td key={column}>{level ? fixed(mean(names.map(level))) : "–"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
