import { COUNTRIES, type Country, catalogue, nameOf } from "../lib/catalogue";
import { range } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Report, Rules } from "../protocol";
import { Chart } from "../ui/Chart";
import type { Series } from "../ui/plot";

/** Lines differ in dash as well as in colour, which also shows where they run together. */
const DASHES: Record<string, number[] | undefined> = { B: [8, 4], C: [2, 3], D: [10, 3, 2, 3] };
export const NO_INTERVENTION = { colour: "muted", dash: [1, 3], width: 1.5 };

export const measure = (report: Report, country: Country, figure: string): number =>
  figure === "welfare" ? report.countries[country].welfare : report.countries[country].figures[figure];

interface Props {
  /** A figure's name, or "welfare". */
  figure: string;
  reports: Report[];
  rules: Pick<Rules, "rounds" | "legacy"> & Partial<Pick<Rules, "targets">>;
  own?: Country;
  /** In place of one line per country. */
  series?: Series[];
  terse?: boolean;
}

export function FigureChart({ figure, reports, rules, own, series, terse }: Props) {
  const declared = catalogue.figures[figure];
  const goal = Object.keys(catalogue.goals).find((name) => catalogue.goals[name] === figure);
  const lines: Series[] = COUNTRIES.map((country) => ({
    label: nameOf(country),
    colour: country,
    dash: DASHES[country],
    width: country === own ? 3.5 : 2,
    values: reports.map((report) => measure(report, country, figure)),
  }));
  if (figure === "welfare") {
    lines.push({
      label: t("No intervention"),
      ...NO_INTERVENTION,
      values: reports.map((report) => report.benchmark?.[own ?? "A"] ?? null),
    });
  }
  const firstLegacy = reports.find((report) => report.legacy)?.round;
  const help = declared ? tr(declared.help) : t("The score. It starts at 100, and each year adds its points.");
  return (
    <Chart
      title={declared ? tr(declared.label) : t("Welfare")}
      unit={declared && tr(declared.unit)}
      help={terse ? undefined : help}
      xLabel={t("Year")}
      x={range(0, firstLegacy ? reports.length - 1 : rules.rounds + rules.legacy)}
      series={series ?? lines}
      decimals={declared?.decimals ?? 1}
      target={goal ? rules.targets?.[goal] : undefined}
      shadeFrom={firstLegacy ? firstLegacy - 1 : rules.rounds}
    />
  );
}
