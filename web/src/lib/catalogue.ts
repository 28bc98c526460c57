/** The declarations that the server wrote into the page. */
import type { Catalogue, Place } from "../protocol";

export type Country = Place["country"];
export type Value = number | string;
export type Decision = Record<string, Value>;

const boot: { catalogue: Catalogue; languages: Record<string, { name: string; url: string }> } = JSON.parse(
  document.getElementById("boot")?.textContent ?? "{}",
);

export const { catalogue, languages } = boot;
export const COUNTRIES = Object.keys(catalogue.countries) as Country[];
export const nameOf = (country: string): string => catalogue.countries[country];
export const othersThan = (country: Country): Country[] => COUNTRIES.filter((other) => other !== country);
