import { useState } from "preact/hooks";
import { api } from "../lib/api";
import { COUNTRIES, nameOf } from "../lib/catalogue";
import { useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import { confirm } from "../lib/notices";
import type { ConsoleView, Member, TeamEntry } from "../protocol";
import { Check } from "../ui/Check";
import { Dialog } from "../ui/Dialog";
import { Problem } from "../ui/Problem";
import { Select } from "../ui/Select";
import { TextField } from "../ui/TextField";
import { worldOptions } from "./progress";
import { command } from "./store";

interface Props {
  view: ConsoleView;
  team: TeamEntry;
  student: Member;
  onClose: () => void;
}

export function StudentDialog({ view, team, student, onClose }: Props) {
  const [form, setForm] = useState({
    name: student.name,
    world: team.world,
    country: team.country,
    muted: student.muted,
  });
  const path = `/students/${student.id}`;
  const { busy, error, onSubmit } = useSubmit(() =>
    api(`/games/${view.code}${path}`, { method: "PATCH", body: form }).then(onClose),
  );
  async function remove() {
    const text = t("They lose their seat at once, and their team gets a new PIN.");
    if (await confirm(t("Remove {name}?", { name: student.name }), text, t("Remove")))
      command(view.code, path, {}, "DELETE");
  }
  return (
    <Dialog title={student.name} onClose={onClose}>
      <form class="stack" onSubmit={onSubmit}>
        <TextField
          label={t("Name")}
          value={form.name}
          onInput={(name) => setForm({ ...form, name })}
          maxLength={60}
          required
        />
        {view.worlds.length > 1 && (
          <Select
            label={t("World")}
            value={form.world}
            options={worldOptions(view.worlds.length)}
            onPick={(world) => setForm({ ...form, world })}
          />
        )}
        <Select
          label={t("Country")}
          value={form.country}
          help={
            view.worlds[form.world - 1].governments[form.country].bot
              ? t("A bot governs this country, until you hand it to its students.")
              : undefined
          }
          options={COUNTRIES.map((country) => [country, nameOf(country)])}
          onPick={(country) => setForm({ ...form, country })}
        />
        <Check label={t("Muted in the chat")} checked={form.muted} onChange={(muted) => setForm({ ...form, muted })} />
        <Problem error={error} />
        <div class="row spread">
          <button type="button" onClick={remove}>
            {t("Remove from the game")}
          </button>
          <button type="submit" class="primary" aria-busy={busy}>
            {t("Save")}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
