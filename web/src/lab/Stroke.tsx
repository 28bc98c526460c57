import type { Curve } from "../protocol";
import { lookOf } from "./lines";

/** A diagram's curve, or its dot, at the given places in a drawing. */
export function Stroke({ curve, at, scale }: { curve: Curve; at: number[][]; scale: number }) {
  const { colour, dash, width = 1.5 } = lookOf(curve, []);
  const stroke = `var(--${colour})`;
  if (at.length !== 1 && curve.style !== "printed") {
    return (
      <polyline
        points={at.join(" ")}
        fill="none"
        style={{ stroke }}
        stroke-width={width * scale}
        stroke-dasharray={curve.style === "base" ? dash?.map((length) => length * scale).join(" ") : undefined}
      />
    );
  }
  const size = (curve.style === "run" ? 4 : 5) * scale;
  return (
    <g style={{ stroke, fill: curve.style === "run" ? stroke : "none" }} stroke-width={1.6 * scale}>
      {at.map(([x, y], index) =>
        curve.style === "printed" ? (
          <path
            key={index}
            d={`M${x} ${y}m0 ${-1.5 * size}l${1.5 * size} ${1.5 * size}L${x} ${y + 1.5 * size}L${x - 1.5 * size} ${y}z`}
          />
        ) : (
          <circle key={index} cx={x} cy={y} r={size} />
        ),
      )}
    </g>
  );
}
