/** How the lines of charts and diagrams are drawn. They differ in dash as well as in colour. */
import { tr } from "../lib/i18n";
import type { Curve } from "../protocol";
import type { Series } from "../ui/plot";

type Line = Pick<Curve, "label" | "style" | "colour">;
export type Look = Omit<Series, "values">;

const DASHES = [undefined, [9, 4], [12, 3, 3, 3], [4, 3]];

export function lookOf(line: Line, all: Line[]): Look {
  const namesake = all.some((other) => other !== line && other.label === line.label);
  const run = all.find(({ style, colour }) => style === "run" && colour === line.colour);
  const label = namesake && run && run !== line ? `${tr(line.label)} (${tr(run.label)})` : tr(line.label);
  const colour = `line-${line.colour % DASHES.length}`;
  if (line.style === "printed") return { label, colour, dots: line.colour % 2 ? 10 : 6 };
  if (line.style === "base") return { label, colour, dash: [2, 3], width: 2 };
  return { label, colour, dash: DASHES[line.colour % DASHES.length], width: 2.5 };
}
