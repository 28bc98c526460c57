/** Translation. The English sentence is the key, and a language is one file in web/locales. */
import { batch, signal } from "@preact/signals";
import type { Text } from "../protocol";
import { languages } from "./catalogue";
import { onDevice } from "./storage";

type Values = Record<string, string | number | Text>;

export const language = signal("en");
const phrases = signal(new Map<string, string>());

export async function setLanguage(wanted: string): Promise<void> {
  const loaded = wanted in languages ? await (await fetch(languages[wanted].url)).json() : {};
  batch(() => {
    phrases.value = new Map(Object.entries<string>(loaded));
    language.value = wanted in languages ? wanted : "en";
  });
  document.documentElement.lang = language.value;
}

export function preferredLanguage(): string {
  const spoken = navigator.languages.map((tag) => tag.split("-")[0]);
  return onDevice.get("language") ?? spoken.find((code) => code === "en" || code in languages) ?? "en";
}

/** For a label that was declared on the server. */
export const tr = (english: string): string => phrases.value.get(english) || english;

/** For a sentence written here. Its first argument is always a literal, so that a test can find them all. */
export function t(template: string, values: Values = {}): string {
  return tr(template).replace(/\{(\w+)\}/g, (slot, name) => {
    const value = values[name] ?? slot;
    if (typeof value === "number") return plain(value);
    return typeof value === "string" ? value : say(value);
  });
}

/** For a sentence that the server composed. */
export const say = (text: Text): string => t(text.template, text.values);

const formats = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number, least: number, most: number): string {
  const key = `${language.value} ${least} ${most}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(language.value, {
      minimumFractionDigits: least,
      maximumFractionDigits: most,
      useGrouping: false,
    });
  formats.set(key, format);
  return format.format(Number(value.toFixed(most)) || 0).replace("-", "−");
}

export const plain = (value: number): string => formatNumber(value, 0, 4);
