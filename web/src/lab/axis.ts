import { range } from "../lib/format";

export interface Axis {
  ticks: number[];
  /** As many as the ticks need. */
  decimals: number;
  /** Where a value lies, from 0 to 1. */
  share: (value: number) => number;
}

/** An axis that holds all values, with about `wanted` round ticks. */
export function axisFor(values: number[], wanted: number): Axis {
  const [least, most] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const flat = most - least <= Math.abs(most) * 1e-7;
  const margin = flat ? Math.abs(most) * 0.01 || 1 : (most - least) * 0.1;
  const [low, high] = [least - margin, most + margin];
  const rough = (high - low) / Math.max(wanted, 3);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 1.25 >= rough) ?? 10);
  return {
    ticks: range(Math.ceil(low / step), Math.floor(high / step)).map((count) => count * step),
    decimals: Math.min(Math.max(0, -Math.floor(Math.log10(step) + 1e-9)), 12),
    share: (value) => (value - low) / (high - low),
  };
}
