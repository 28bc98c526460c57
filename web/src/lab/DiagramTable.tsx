import { fixed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Diagram } from "../protocol";
import { Scroller } from "../ui/Scroller";
import { axisFor } from "./axis";

const MOST_POINTS = 5;

/** Evenly spread, with both ends. */
function sample(points: number[][]): number[][] {
  const last = points.length - 1;
  if (last < MOST_POINTS) return points;
  return Array.from({ length: MOST_POINTS }, (_, index) => points[Math.round((index * last) / (MOST_POINTS - 1))]);
}

export function DiagramTable({ diagram }: { diagram: Diagram }) {
  const all = diagram.curves.flatMap((curve) => curve.points as number[][]);
  const decimals = [0, 1].map(
    (side) =>
      2 +
      axisFor(
        all.map((point) => point[side]),
        5,
      ).decimals,
  );
  return (
    <Scroller label={tr(diagram.title)}>
      <table>
        <thead>
          <tr>
            <th scope="col">{t("Curve or point")}</th>
            <th scope="col">{tr(diagram.x_label)}</th>
            <th scope="col">{tr(diagram.y_label)}</th>
          </tr>
        </thead>
        {diagram.curves.map((curve, number) => (
          <tbody key={number}>
            {sample(curve.points as number[][]).map(([x, y], index, { length }) => (
              <tr key={index}>
                {index === 0 && (
                  <th scope="rowgroup" rowSpan={length}>
                    {tr(curve.label)}
                  </th>
                )}
                <td>{fixed(x, decimals[0])}</td>
                <td>{fixed(y, decimals[1])}</td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </Scroller>
  );
}
