import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../lib/i18n";
import { notify } from "../lib/notices";
import type { ConsoleView, Plan } from "../protocol";
import { ClassFields } from "../setup/ClassFields";
import { TextField } from "../ui/TextField";
import { command } from "./store";

const PAUSE = 600; // milliseconds, so that a number or a title is saved once it has been typed

/** Changes are saved by themselves, also when the lecturer has gone on to another tab. */
export function OptionsPanel({ view }: { view: ConsoleView }) {
  const [shown, setShown] = useState<Partial<Plan>>({});
  const unsaved = useRef<Partial<Plan>>({});
  const timer = useRef(0);
  const plan = { ...view.plan, ...shown };
  // A title keeps its last space while it is being typed, although the server trims it.
  useEffect(
    () => setShown(({ title }) => ({ ...(title?.trim() === view.plan.title && { title }), ...unsaved.current })),
    [JSON.stringify(view.plan)],
  );

  async function save() {
    const changes = unsaved.current;
    unsaved.current = {};
    if (!(await command(view.code, "/options", changes, "PATCH"))) return setShown({});
    notify(
      changes.timer && view.phase === "running" ? t("Saved. The timer starts afresh in this round.") : t("Saved."),
    );
  }
  function change(more: Partial<Plan>) {
    unsaved.current = { ...unsaved.current, ...more };
    setShown({ ...shown, ...more });
    clearTimeout(timer.current);
    timer.current = setTimeout(save, PAUSE);
  }
  return (
    <div class="stack measure">
      <TextField label={t("Title")} value={plan.title} onInput={(title) => change({ title })} maxLength={80} />
      <ClassFields plan={plan} change={change} />
    </div>
  );
}
