import { Governments } from "../economy/Governments";
import { COUNTRIES, nameOf } from "../lib/catalogue";
import { sum } from "../lib/format";
import { t } from "../lib/i18n";
import type { ProjectorView } from "../protocol";
import { governmentsOf, submittedLabel } from "./progress";

/** Who has joined, or who has submitted. With many worlds a team is one dot, filled once it has. */
export function Turnout({ view: { worlds, phase } }: { view: ProjectorView }) {
  if (worlds.length === 1) return <Governments world={worlds[0]} />;
  const students = sum(governmentsOf(worlds).map((team) => team.students));
  return (
    <section class={worlds.length > 16 ? "turnout dense" : "turnout"}>
      <h2 class="kicker">
        {phase === "lobby"
          ? t("Students: {students}", { students })
          : submittedLabel(worlds.filter((world) => world.phase === "running"))}
      </h2>
      <ul>
        {worlds.map((world) => (
          <li key={world.world}>
            <span>{world.world}</span>
            {COUNTRIES.map((country) => {
              const { students, bot, submitted } = world.governments[country];
              const done = phase === "lobby" ? students > 0 || !!bot : submitted || world.phase === "finished";
              const label = done
                ? t("{country} is ready", { country: nameOf(country) })
                : t("{country} is not ready", { country: nameOf(country) });
              return (
                <i
                  key={country}
                  class={`flag of-${country} ${done ? "" : "hollow"}`}
                  data-letter={country}
                  role="img"
                  aria-label={label}
                />
              );
            })}
          </li>
        ))}
      </ul>
    </section>
  );
}
