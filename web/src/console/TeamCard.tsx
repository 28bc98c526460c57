import { useState } from "preact/hooks";
import { Status } from "../economy/Status";
import { catalogue, nameOf } from "../lib/catalogue";
import { fixed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { ConsoleView, TeamEntry, WorldView } from "../protocol";
import { Flag } from "../ui/Flag";
import { type Option, Select } from "../ui/Select";
import { DecideFor } from "./DecideFor";
import { StudentDialog } from "./StudentDialog";
import { command } from "./store";

interface Props {
  view: ConsoleView;
  world: WorldView;
  team: TeamEntry;
  showPin: boolean;
}

export function TeamCard({ view, world, team, showPin }: Props) {
  const [editing, setEditing] = useState<number>();
  const [deciding, setDeciding] = useState(false);
  const { country, members } = team;
  const government = world.governments[country];
  const path = `/worlds/${team.world}/teams/${country}`;
  const welfare = view.ranking.find((place) => place.world === team.world && place.country === country)?.welfare;
  const bots = Object.values(catalogue.bots).map(
    ({ name, label }): Option<string | null> => [name, t("Bot: {bot}", { bot: tr(label) })],
  );
  const student = members.find(({ id }) => id === editing);
  const deserted =
    government.students > 0 && !government.bot && world.phase !== "finished" && !members.some(({ online }) => online);
  return (
    <article class={`card team-card stack tight of-${country}`} aria-label={nameOf(country)}>
      <div class="row spread">
        <Flag country={country} />
        <Status government={government} phase={world.phase} />
      </div>
      {world.phase !== "lobby" && (
        <p class="muted">
          {t("Welfare")} <b>{fixed(welfare ?? 100)}</b>
          {showPin && ` · ${t("PIN {pin}", { pin: team.pin ?? "" })}`}
        </p>
      )}
      <div class="chips grow">
        {members.map(({ id, name, online, joined, muted }) => (
          <button key={id} type="button" class={online ? "person online" : "person"} onClick={() => setEditing(id)}>
            {name}
            {!online && ` (${joined ? t("away") : t("expected")})`}
            {muted && ` (${t("muted")})`}
          </button>
        ))}
      </div>
      {deserted && <small class="problem">{t("Nobody in this team is connected.")}</small>}
      {world.phase !== "finished" && (
        <Select
          label={t("Governed by")}
          value={government.bot}
          options={[[null, t("Its students")], ...bots]}
          help={government.bot && view.worlds.length === 1 ? tr(catalogue.bots[government.bot].help) : undefined}
          onPick={(bot) => command(view.code, `${path}/bot`, { bot }, "PUT")}
        />
      )}
      {world.phase === "running" && (
        <button type="button" class="quiet" onClick={() => setDeciding(true)}>
          {t("Decide for {country}", { country: nameOf(country) })}
        </button>
      )}
      {student && <StudentDialog view={view} team={team} student={student} onClose={() => setEditing(undefined)} />}
      {deciding && (
        <DecideFor path={`/games/${view.code}${path}`} country={country} onClose={() => setDeciding(false)} />
      )}
    </article>
  );
}
