import { catalogue, nameOf, type Value } from "./catalogue";
import { formatNumber, language, plain, t, tr } from "./i18n";

export const fixed = (value: number, decimals = 1): string => formatNumber(value, decimals, decimals);
export const rounded = (value: number, decimals = 1): number => Number(value.toFixed(decimals));
export const signed = (value: number, decimals = 1): string =>
  (rounded(value, decimals) > 0 ? "+" : "") + fixed(value, decimals);
export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);

export const listed = (names: string[]): string => new Intl.ListFormat(language.value).format(names);

/** The class that colours a number of points. Its sign says the same. */
export const mood = (points: number): string => (rounded(points) > 0 ? "good" : rounded(points) < 0 ? "bad" : "flat");

export function figureText(name: string, value: number): string {
  const { unit, decimals } = catalogue.figures[name];
  return fixed(value, decimals) + (unit.startsWith("%") ? "%" : "");
}

export function valueText(name: string, value: Value): string {
  if (typeof value === "number") return plain(value) + (catalogue.instruments[name].unit.startsWith("%") ? "%" : "");
  if (name === "regime") return value === "float" ? t("Float") : t("Peg");
  return value.length > 1 ? [...value].map(nameOf).join("–") : t("None");
}

export const instrumentLabel = (name: string): string => tr(catalogue.instruments[name].label);

export function duration(seconds: number): string {
  const whole = Math.max(Math.ceil(seconds), 0);
  const [days, hours, minutes] = [
    Math.floor(whole / 86400),
    Math.floor(whole / 3600) % 24,
    Math.floor(whole / 60) % 60,
  ];
  if (days) return t("{days} d {hours} h", { days, hours });
  if (hours) return t("{hours} h {minutes} min", { hours, minutes });
  return `${minutes}:${String(whole % 60).padStart(2, "0")}`;
}

const locale = () => navigator.languages.find((tag) => tag.startsWith(language.value)) ?? language.value;
export const timeOfDay = (at: number): string =>
  new Date(at * 1000).toLocaleTimeString(locale(), { timeStyle: "short" });
export const date = (at: number): string => new Date(at * 1000).toLocaleDateString(locale(), { dateStyle: "medium" });

/** Understands `-1,5`, `−1.5` and `5 %`, as the server does. */
export function readNumber(typed: string): number | null {
  const spelled = typed
    .trim()
    .replace(/^[−–—‐‑-]\s*/, "-")
    .replace(/\s*%$/, "")
    .replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(spelled) ? Number(spelled) : null;
}
