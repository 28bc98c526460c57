/** Where the names of a diagram's curves go, so that none is cut off or printed over another. */

export interface Name {
  label: string;
  colour: string;
  /** The middle of its baseline. */
  x: number;
  y: number;
}

/** As `.lab-plane .name` sets it: bold, and this share of the plot's own type. */
const SIZE = 0.78;

let ruler: CanvasRenderingContext2D | undefined;

function widthOf(label: string, em: number): number {
  ruler ??= document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  ruler.font = `700 ${SIZE * em}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(label).width;
}

/** The first two move apart between `left` and `right`. A name that then still meets another moves down. */
export function spread(wanted: Name[], left: number, right: number, em: number): Name[] {
  const names = wanted.map((name) => ({ ...name, half: widthOf(name.label, em) / 2 + 0.25 * em }));
  type Measured = (typeof names)[number];
  const move = (name: Measured, by: number) => {
    name.x = Math.min(Math.max(name.x + by, left + name.half), right - name.half);
  };
  const overlap = (a: Measured, b: Measured) =>
    Math.abs(a.y - b.y) < em ? Math.max(a.half + b.half - Math.abs(a.x - b.x), 0) : 0;

  for (const name of names) move(name, 0);
  names.sort((a, b) => a.x - b.x);
  names.forEach((name, index) => {
    const before = names.slice(0, index);
    if (index === 1) {
      // Each gives way by half, or by more if the other is at the edge.
      const [first] = before;
      move(first, -overlap(first, name) / 2);
      move(name, overlap(first, name));
      move(first, -overlap(first, name));
    }
    while (before.some((other) => overlap(other, name) > 1)) name.y += 0.5 * em;
  });
  return names;
}
