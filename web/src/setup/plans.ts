import { catalogue } from "../lib/catalogue";
import type { Plan } from "../protocol";

export interface Editing {
  plan: Plan;
  change: (changes: Partial<Plan>) => void;
}

export const MOST_WORLDS = 50;

const ECONOMY = [
  "variant",
  "scenario",
  "mobility",
  "profits",
  "hurdle",
  "parameters",
  "weights",
  "legacy",
  "instruments",
  "regime",
] as const;

/** A level sets the economy and its rules. It leaves the class's own arrangements alone. */
export function levelSettings(name: string): Partial<Plan> {
  const { defaults, levels } = catalogue;
  const settings = levels[name].settings as Partial<Plan>;
  const reset = Object.fromEntries(
    [...ECONOMY, "rounds" as const, "assignment" as const].map((key) => [key, defaults[key]]),
  );
  return { ...reset, ...settings, parameters: { ...defaults.parameters, ...settings.parameters } };
}

export function levelOf(plan: Plan): string | undefined {
  return Object.keys(catalogue.levels).find((name) => {
    const settings = levelSettings(name);
    return ECONOMY.every((key) => JSON.stringify(settings[key]) === JSON.stringify(plan[key]));
  });
}
