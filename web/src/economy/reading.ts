/** Small readings of reports and rules that several screens share. */
import { COUNTRIES, type Country, catalogue, type Decision, nameOf, type Value } from "../lib/catalogue";
import { rounded, sum } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Outcome, Place, Report, Rules, Treaty, WorldView } from "../protocol";

export const latest = (reports: Report[]): Report => reports[reports.length - 1];
export const pointsOf = (outcome: Outcome): number => sum(Object.values(outcome.points));

export function placesIn(report: Report, world = 1): Place[] {
  const welfare = (country: Country) => report.countries[country].welfare;
  return COUNTRIES.map((country) => ({
    world,
    country,
    round: report.round,
    welfare: welfare(country),
    gain: report.benchmark && welfare(country) - report.benchmark[country],
    place: 1 + COUNTRIES.filter((other) => welfare(other) > welfare(country) + 1e-6).length,
  })).sort((a, b) => a.place - b.place);
}

/** The instruments that a government moved away from its standing policy. */
export function movesOf(reports: Report[], round: number, country: Country): [name: string, value: Value][] {
  const before: Decision = reports[round - 1]?.countries[country].policy ?? reports[round].countries[country].policy;
  return Object.entries(reports[round].countries[country].policy).filter(([name, value]) => {
    const instrument = catalogue.instruments[name];
    return value !== (instrument.one_off ? instrument.start : before[name]);
  });
}

export function yearLabel({ round, legacy }: Report): string {
  return round === 0 ? t("The start") : legacy ? t("Legacy year {round}", { round }) : t("Round {round}", { round });
}

export function phaseLabel({ phase, round }: Pick<WorldView, "phase" | "round">, rounds: number): string {
  if (phase === "running") return t("Round {round} of {rounds}", { round, rounds });
  return phase === "lobby" ? t("Not started") : t("Game over");
}

export const gameTitle = (rules: Pick<Rules, "title" | "variant" | "scenario">): string =>
  rules.title || `${tr(catalogue.variants[rules.variant].label)} · ${tr(catalogue.scenarios[rules.scenario].label)}`;

export function assignmentText(assignment: Rules["assignment"]): string {
  return assignment === "beat_all"
    ? t("End above the other three, and above what no intervention would have given.")
    : t("End with as much welfare as you can.");
}

export const legacyText = ({ legacy }: Pick<Rules, "legacy">): string =>
  t("After the last round every policy stays as it is for the legacy years ({legacy}). Their points count too.", {
    legacy,
  });

export function sourceLabel(source: Outcome["source"]): string {
  return { silent: t("did not submit"), bot: t("bot"), lecturer: t("by the lecturer"), team: "", none: "" }[source];
}

export function treatyKind(kind: Treaty["kind"]): string {
  return {
    free_trade: t("Free-trade zone"),
    customs_union: t("Customs union"),
    currency_area: t("Currency area"),
    devaluation: t("Joint devaluation"),
  }[kind];
}

export function treatyTitle(treaty: Treaty): string {
  const terms = {
    free_trade: "",
    customs_union: t("outer tariff {tariff}%", { tariff: treaty.outer_tariff ?? 0 }),
    currency_area: treaty.regime === "float" ? t("floating together") : t("pegged"),
    devaluation: t("by {size}%", { size: treaty.devaluation ?? 0 }),
  }[treaty.kind];
  return [`${treatyKind(treaty.kind)}: ${treaty.members.map(nameOf).join("–")}`, terms].filter(Boolean).join(", ");
}

export const goalTabs = () =>
  Object.values(catalogue.goals).map((id) => ({ id, label: tr(catalogue.figures[id].label) }));

export function goalLabel(goal: string, rules: Pick<Rules, "targets">): string {
  const target = rounded(rules.targets[goal]);
  if (goal === "growth") return t("above {target}%", { target });
  return goal === "employment" ? t("below {target}%", { target }) : t("near {target}%", { target });
}

export function goalHelp(goal: string, rules: Pick<Rules, "targets">): string {
  const target = rounded(rules.targets[goal] ?? 0);
  return {
    growth: t("Growth above {target}% earns points, and less costs them.", { target }),
    employment: t("Unemployment below {target}% earns points. Above it, each extra point costs more.", { target }),
    prices: t("Inflation costs points the further it is from {target}%, above or below.", { target }),
    payments: t("A surplus costs as much as a deficit. Aim for balance."),
    support: t("Drastic policy costs support, every year that it is far from where it started."),
  }[goal] as string;
}
