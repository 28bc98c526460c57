/** Where a whole game stands, across its worlds. */
import { phaseLabel } from "../economy/reading";
import { COUNTRIES, nameOf } from "../lib/catalogue";
import { listed } from "../lib/format";
import { t } from "../lib/i18n";
import type { Government, ProjectorView, WorldView } from "../protocol";
import type { Option } from "../ui/Select";

/** The running worlds that are furthest behind. They are the ones that "Close round" closes. */
export function rearguard(worlds: WorldView[]): WorldView[] {
  const running = worlds.filter(({ phase }) => phase === "running");
  return running.filter(({ round }) => round === Math.min(...running.map((world) => world.round)));
}

export const endedEarly = (world: WorldView, rounds: number) => world.phase === "finished" && world.round <= rounds;

export const governmentsOf = (worlds: WorldView[]) => worlds.flatMap((world) => Object.values(world.governments));

const NAMED = 6;

/** The teams that pass a check, by name as long as they are few. Empty if there are none. */
export function teamsWhere(worlds: WorldView[], check: (team: Government) => unknown, several: boolean): string {
  const names = worlds.flatMap(({ world, governments }) =>
    COUNTRIES.filter((country) => check(governments[country])).map((country) =>
      several ? `${nameOf(country)} ${world}` : nameOf(country),
    ),
  );
  const more = names.length > NAMED ? [t("{count} more", { count: names.length - NAMED })] : [];
  return listed([...names.slice(0, NAMED), ...more]);
}

export function gameLabel({ worlds, phase, rules }: ProjectorView): string {
  return phaseLabel(rearguard(worlds)[0] ?? { phase, round: 0 }, rules.rounds);
}

export function submittedLabel(worlds: WorldView[]): string {
  const teams = governmentsOf(worlds);
  return t("{count} of {teams} teams have submitted", {
    count: teams.filter((team) => team.submitted).length,
    teams: teams.length,
  });
}

/** The clock that runs out first. */
export function soonest(worlds: WorldView[]): WorldView["clock"] {
  const ends = ({ clock }: WorldView) =>
    clock.deadline ?? (clock.remaining === null ? Infinity : 1e12 + clock.remaining);
  return worlds.reduce((a, b) => (ends(b) < ends(a) ? b : a)).clock;
}

export const worldOptions = (count: number): Option<number>[] =>
  Array.from({ length: count }, (_, index) => [index + 1, t("World {world}", { world: index + 1 })]);
