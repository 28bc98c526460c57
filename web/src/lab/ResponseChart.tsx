import { tr } from "../lib/i18n";
import type { Chart as Data } from "../protocol";
import { Chart } from "../ui/Chart";
import { lookOf } from "./lines";

export function ResponseChart({ chart }: { chart: Data }) {
  const { periods, series, stretches } = chart;
  return (
    <Chart
      title={tr(chart.title)}
      unit={tr(chart.unit)}
      xLabel={tr(chart.period_label)}
      x={periods}
      series={series.map((line) => ({ ...lookOf(line, series), values: line.values }))}
      decimals={chart.decimals}
      target={chart.baseline ?? undefined}
      bands={stretches.map(({ first, last }) => [Math.max(first - 0.5, periods[0]), last])}
    />
  );
}
