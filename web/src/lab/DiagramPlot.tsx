import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fixed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Diagram } from "../protocol";
import { axisFor } from "./axis";
import { lookOf } from "./lines";
import { spread } from "./names";
import { Stroke } from "./Stroke";

/** Drawn in the pixels of its box, so that its type has the size of the page's. */
export function DiagramPlot({ diagram }: { diagram: Diagram }) {
  const box = useRef<HTMLDivElement>(null);
  const [{ width, height, em }, setSize] = useState({ width: 300, height: 240, em: 16 });
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    const measure = () =>
      setSize({
        width: element.clientWidth,
        height: element.clientHeight,
        em: Number.parseFloat(getComputedStyle(element).fontSize),
      });
    const sizes = new ResizeObserver(measure);
    sizes.observe(element);
    measure();
    return () => sizes.disconnect();
  }, []);

  const points = diagram.curves.flatMap((curve) => curve.points as number[][]);
  const [across, up] = [width / em / 4.5, height / em / 3].map((ticks, side) =>
    axisFor(
      points.map((point) => point[side]),
      ticks,
    ),
  );
  const left = em * (0.6 + 0.48 * Math.max(...up.ticks.map((tick) => fixed(tick, up.decimals).length)));
  const [right, top, bottom] = [width - 0.8 * em, 1.4 * em, height - 2.4 * em];
  const x = (value: number) => left + across.share(value) * (right - left);
  const y = (value: number) => bottom - up.share(value) * (bottom - top);
  // The run's curves are named at their tops, so that colour alone need not tell them apart.
  const names = diagram.curves
    .filter(({ style, points }) => style === "run" && points.length > 1)
    .map((curve) => {
      const [a, b] = (curve.points as number[][]).reduce((best, point) => (point[1] >= best[1] ? point : best));
      return { ...lookOf(curve, []), x: x(a), y: y(b) - 0.35 * em };
    });
  const label = t("Diagram of {y} against {x}", { y: tr(diagram.y_label), x: tr(diagram.x_label) });
  return (
    <div ref={box} class="plot lab-plane">
      <svg width={width} height={height} role="img" aria-label={label}>
        <text y={0.85 * em}>{tr(diagram.y_label)}</text>
        <text x={right} y={height - 0.35 * em} text-anchor="end">
          {tr(diagram.x_label)}
        </text>
        {up.ticks.map((tick) => (
          <g key={tick}>
            <path class="grid" d={`M${left} ${y(tick)}H${right}`} />
            <text x={left - 0.35 * em} y={y(tick) + 0.27 * em} text-anchor="end">
              {fixed(tick, up.decimals)}
            </text>
          </g>
        ))}
        {across.ticks.map((tick) => (
          <g key={tick}>
            <path class="grid" d={`M${x(tick)} ${top}V${bottom}`} />
            <text x={x(tick)} y={bottom + em} text-anchor="middle">
              {fixed(tick, across.decimals)}
            </text>
          </g>
        ))}
        <path class="axes" d={`M${left} ${top}V${bottom}H${right}`} />
        {diagram.curves.map((curve, index) => (
          <Stroke
            key={index}
            curve={curve}
            at={(curve.points as number[][]).map(([a, b]) => [x(a), y(b)])}
            scale={em / 16}
          />
        ))}
        {spread(names, left, width, em).map(({ label, colour, x, y }) => (
          <text key={label} class="name" x={x} y={y} text-anchor="middle" style={{ fill: `var(--${colour})` }}>
            {label}
          </text>
        ))}
      </svg>
    </div>
  );
}
