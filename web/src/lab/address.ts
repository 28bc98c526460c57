/** The address is the lab's only state: its query holds the settings, and its fragment the projector's slide. */
import { effect, signal } from "@preact/signals";
import { route } from "../lib/router";

/** Mail and social sites add these to the links that they pass on. */
const TRACKING = /^(utm_\w+|fbclid|gclid)$/;

function fromAddress(): string {
  const pairs = [...new URLSearchParams(location.search)];
  return String(new URLSearchParams(pairs.filter(([name]) => !TRACKING.test(name))));
}

export const query = signal("");
export const slide = signal(0);

let lastMoved: string | undefined;

effect(() => {
  route.value;
  query.value = fromAddress();
  slide.value = Math.max(Number.parseInt(location.hash.slice(1), 10) - 1, 0) || 0;
  lastMoved = undefined;
});

/** Changes in a row to the one control `moved` make a single step for the back button. */
export function record(next: string, moved?: string): void {
  query.value = next;
  if (next === fromAddress()) return;
  history[moved && moved === lastMoved ? "replaceState" : "pushState"](null, "", `?${next}${location.hash}`);
  lastMoved = moved;
}

export function turnTo(number: number): void {
  slide.value = number;
  history.replaceState(null, "", `#${number + 1}`);
}
