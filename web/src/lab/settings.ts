/** Between a query and the values of a model's controls. A query names an experiment and what differs from it. */
import type { Value } from "../lib/catalogue";
import { formatNumber, tr } from "../lib/i18n";
import type { About, Experiment } from "../protocol";

export type Control = About["controls"][number];
export type Values = Record<string, Value>;

export interface Settings {
  about: About;
  /** The experiment from which these settings start. */
  experiment?: Experiment;
  preset: Values;
  values: Values;
}

export const orOpening = (about: About, query: string): string => query || `experiment=${about.opening}`;

function accepted(control: Control, typed: string | null): Value | undefined {
  if (control.kind === "choice") return control.options.find(({ value }) => value === typed)?.value;
  const number = typed ? Number(typed) : Number.NaN;
  const fits = number >= control.low && number <= control.high && (!control.whole || Number.isInteger(number));
  return fits ? number : undefined;
}

/** What is wrong in a query is passed over here: the server says what is wrong with it. */
export function readSettings(about: About, query: string): Settings {
  const given = new URLSearchParams(query);
  const experiment = about.experiments.find(({ number }) => String(number) === given.get("experiment"));
  const preset: Values = {};
  const values: Values = {};
  for (const control of about.controls) {
    preset[control.name] = experiment?.values[control.name] ?? control.default;
    values[control.name] = accepted(control, given.get(control.name)) ?? preset[control.name];
  }
  return { about, experiment, preset, values };
}

export function queryWith({ about, experiment, preset, values }: Settings, changes: Values): string {
  const pairs = Object.entries({ ...values, ...changes }).filter(([name, value]) => value !== preset[name]);
  if (experiment) pairs.unshift(["experiment", experiment.number]);
  // An empty query would mean the opening experiment.
  if (!pairs.length) pairs.push([about.controls[0].name, about.controls[0].default]);
  return String(new URLSearchParams(pairs.map(([name, value]) => [name, String(value)])));
}

/** Another experiment starts afresh, but is shown in the same way. */
export function queryFor(settings: Settings, experiment: number): string {
  const shown = changed(settings).filter(({ role }) => role === "display");
  const kept = Object.fromEntries(shown.map(({ name }) => [name, settings.values[name]]));
  return queryWith(readSettings(settings.about, `experiment=${experiment}`), kept);
}

export const applicable = ({ about, values }: Settings): Control[] =>
  about.controls.filter(({ when }) =>
    Object.entries(when).every(([name, allowed]) => allowed.includes(String(values[name]))),
  );

export const changed = (settings: Settings): Control[] =>
  applicable(settings).filter(({ name }) => settings.values[name] !== settings.preset[name]);

export function valueLabel(control: Control, value: Value): string {
  if (control.kind === "number") return `${formatNumber(Number(value), 0, 8)} ${tr(control.unit)}`.trim();
  return tr(control.options.find((option) => option.value === value)?.label ?? "");
}
