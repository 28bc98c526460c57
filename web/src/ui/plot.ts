/** Draws a chart's lines with uPlot, in the page's own colours and type size. */
import uPlot from "uplot";
import { formatNumber } from "../lib/i18n";

export interface Series {
  label: string;
  values: (number | null)[];
  /** The name of a CSS colour variable: a country's letter, "ink" or "muted". */
  colour: string;
  dash?: number[];
  width?: number;
  /** Rings of this diameter, in place of a line. */
  dots?: number;
}

export interface Drawing {
  x: number[];
  series: Series[];
  decimals: number;
  /** A level to mark, such as a goal's target. */
  target?: number;
  /** Shades the chart from this x onwards. */
  shadeFrom?: number;
  /** Shades it between each pair of x. */
  bands?: [from: number, to: number][];
}

export function draw(
  box: HTMLElement,
  { x, series, decimals, target, shadeFrom, bands = [] }: Drawing,
  onPoint: (index: number | null) => void,
): uPlot {
  const style = getComputedStyle(box);
  const colour = (name: string) => style.getPropertyValue(`--${name}`);
  const em = Number.parseFloat(style.fontSize);
  const scale = em / 16;
  const axis: uPlot.Axis = {
    stroke: colour("muted"),
    font: `${Math.round(em * 0.78)}px ${style.fontFamily}`,
    ticks: { show: false },
    gap: 4 * scale,
    values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 0, 8)),
  };

  function levels(_: uPlot, low: number | null, high: number | null): uPlot.Range.MinMax {
    const [least, most] = [Math.min(low ?? 0, target ?? low ?? 0), Math.max(high ?? 0, target ?? high ?? 0)];
    // Rounding noise on a flat line must not be blown up into a story.
    const margin = Math.max((most - least) * 0.1, (10 ** (1 - decimals) - (most - least)) / 2);
    return [least - margin, most + margin];
  }

  function backdrop(plot: uPlot) {
    const { ctx, bbox } = plot;
    ctx.save();
    if (shadeFrom !== undefined && shadeFrom < x[x.length - 1]) {
      const left = Math.max(plot.valToPos(shadeFrom, "x", true), bbox.left);
      ctx.fillStyle = colour("shade");
      ctx.fillRect(left, bbox.top, bbox.left + bbox.width - left, bbox.height);
    }
    for (const band of bands) {
      const [left, right] = band.map((edge) => plot.valToPos(edge, "x", true));
      ctx.fillStyle = colour("shade");
      ctx.fillRect(left, bbox.top, right - left, bbox.height);
    }
    if (target !== undefined) {
      ctx.fillStyle = colour("muted");
      ctx.fillRect(bbox.left, Math.round(plot.valToPos(target, "y", true)), bbox.width, devicePixelRatio * scale);
    }
    ctx.restore();
  }

  const whole = x.every(Number.isInteger);
  const options: uPlot.Options = {
    width: box.clientWidth,
    height: box.clientHeight,
    padding: [8 * scale, 10 * scale, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: { x: { time: false, range: [x[0], x.length > 1 ? x[x.length - 1] : x[0] + 1] }, y: { range: levels } },
    axes: [
      {
        ...axis,
        size: em * 1.5,
        grid: { show: false },
        space: em * (whole ? 1.4 : 3),
        ...(whole && { incrs: [1, 2, 4, 5, 10, 20, 50, 100, 1000] }),
      },
      {
        ...axis,
        size: (_, labels) => em * (0.7 + 0.48 * Math.max(3, ...(labels ?? []).map((label) => label.length))),
        space: em * 1.35,
        grid: { stroke: colour("rule"), width: 1 },
      },
    ],
    series: [
      {},
      ...series.map((line) => ({
        stroke: colour(line.colour),
        width: (line.width ?? 2) * scale,
        dash: line.dash?.map((length) => length * scale * devicePixelRatio),
        points: {
          show: line.values.filter((value) => value !== null).length < 2,
          size: 7 * scale,
          fill: colour(line.colour),
        },
        ...(line.dots && {
          paths: () => null,
          points: { show: true, size: line.dots * scale, width: 1.5 * scale, fill: "transparent" },
        }),
      })),
    ],
    hooks: { drawAxes: [backdrop], setCursor: [(plot) => onPoint(plot.cursor.idx ?? null)] },
  };
  return new uPlot(options, [x, ...series.map((line) => x.map((_, index) => line.values[index] ?? null))], box);
}
