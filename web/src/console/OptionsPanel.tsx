import { useState } from "preact/hooks";
import { api } from "../lib/api";
import { useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import { notify } from "../lib/notices";
import type { ConsoleView, Plan } from "../protocol";
import { ClassFields } from "../setup/ClassFields";
import { Problem } from "../ui/Problem";
import { TextField } from "../ui/TextField";

export function OptionsPanel({ view }: { view: ConsoleView }) {
  const [changes, setChanges] = useState<Partial<Plan>>({});
  const plan = { ...view.plan, ...changes };
  const change = (more: Partial<Plan>) => setChanges({ ...changes, ...more });
  const { busy, error, onSubmit } = useSubmit(async () => {
    await api(`/games/${view.code}/options`, { method: "PATCH", body: changes });
    notify(t("Saved. A new timer starts afresh in the open round."));
    setChanges({});
  });
  return (
    <form class="stack measure" onSubmit={onSubmit}>
      <TextField label={t("Title")} value={plan.title} onInput={(title) => change({ title })} maxLength={80} />
      <ClassFields plan={plan} change={change} />
      <Problem error={error} />
      <p>
        <button type="submit" class="primary" aria-busy={busy} disabled={!Object.keys(changes).length}>
          {t("Save options")}
        </button>
      </p>
    </form>
  );
}
