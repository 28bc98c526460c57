import { useState } from "preact/hooks";
import { api } from "../lib/api";
import { useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import { notify } from "../lib/notices";
import type { ConsoleView } from "../protocol";
import { ShockForm, shockText } from "../setup/ShockForm";
import { Problem } from "../ui/Problem";
import { Section } from "../ui/Section";
import { type Option, Select } from "../ui/Select";
import { TextField } from "../ui/TextField";
import { rearguard, worldOptions } from "./progress";
import { command } from "./store";

export function Newsroom({ view }: { view: ConsoleView }) {
  const { code } = view;
  const [text, setText] = useState("");
  const [world, setWorld] = useState<number | null>(null);
  const announcing = useSubmit(async () => {
    await api(`/games/${code}/announcements`, { body: { text } });
    setText("");
    notify(t("Sent to every team and the projector."));
  });
  const placed = view.secrets.flatMap(({ shocks }, index) =>
    shocks.map((shock) => ({ shock, world: view.worlds[index] })),
  );
  const ids = [...new Set(placed.map(({ shock }) => shock.id))];
  const everywhere: Option<number | null> = [null, t("Every world")];

  return (
    <div class="columns">
      <Section title={t("Shocks")} lead={t("Teams see nothing of a shock before its round.")}>
        {ids.map((id) => {
          const copies = placed.filter(({ shock }) => shock.id === id);
          const coming = copies.some(({ shock, world }) => shock.round >= world.round && world.phase !== "finished");
          return (
            <div key={id} class="row spread card">
              <span>
                {shockText(copies[0].shock)}
                {copies.length < view.worlds.length &&
                  ` · ${t("World {world}", { world: copies.map(({ world }) => world.world).join(", ") })}`}
              </span>
              {coming && (
                <button type="button" class="quiet" onClick={() => command(code, `/shocks/${id}`, {}, "DELETE")}>
                  {t("Cancel")}
                </button>
              )}
            </div>
          );
        })}
        {view.phase !== "finished" && (
          <>
            {view.worlds.length > 1 && (
              <Select
                label={t("World")}
                value={world}
                options={[everywhere, ...worldOptions(view.worlds.length)]}
                onPick={setWorld}
              />
            )}
            <ShockForm
              plan={view.plan}
              openRound={rearguard(view.worlds)[0]?.round}
              onAdd={(shock) => command(code, `/shocks${world ? `?world=${world}` : ""}`, shock)}
            />
          </>
        )}
      </Section>
      <Section title={t("Announcements")}>
        <form class="stack tight" onSubmit={announcing.onSubmit}>
          <TextField label={t("Announcement")} value={text} onInput={setText} maxLength={500} required />
          <Problem error={announcing.error} />
          <p>
            <button type="submit" aria-busy={announcing.busy}>
              {t("Announce")}
            </button>
          </p>
        </form>
        {[...view.announcements].reverse().map(({ id, text }) => (
          <p key={id} class="muted">
            {text}
          </p>
        ))}
      </Section>
    </div>
  );
}
