import type { ComponentChildren } from "preact";
import { say, t, tr } from "../lib/i18n";
import { Pending } from "../ui/Pending";
import { record } from "./address";
import { Blocks } from "./Blocks";
import type { Run } from "./requests";
import { queryWith, type Settings } from "./settings";
import { isPreface } from "./slides";

interface Props {
  settings: Settings;
  run: Run;
  children: ComponentChildren;
}

/** A run's results under its explanation, breakdowns and warnings, or why there are none yet. */
export function Outcome({ settings, run, children }: Props) {
  if (run.error?.code === "invalid") {
    return (
      <div class="empty stack" role="alert">
        <p>{t("This link has a setting that the model cannot take.")}</p>
        <p>{run.error.message}</p>
        <button type="button" onClick={() => record(queryWith(settings, {}))}>
          {t("Run without it")}
        </button>
      </div>
    );
  }
  if (!run.data) return <Pending on={run} />;
  const { experiment, breakdowns, sections } = run.data;
  // Not the address's experiment: one changed parameter can make its explanation false.
  const help = settings.about.experiments.find(({ number }) => number === experiment)?.help;
  return (
    <div class="stack roomy lab-outcome" aria-busy={run.stale}>
      <div class="lab-remarks" role="status">
        {help && <p class="lab-help">{tr(help)}</p>}
        {breakdowns.map(({ message, period }) => (
          <p key={say(message)} class="notice bad">
            {period !== null && <strong>{t("The model breaks down.")}</strong>} {say(message)}
          </p>
        ))}
        {sections.filter(isPreface).map(({ title, blocks }) => (
          <Blocks key={title} blocks={blocks} under={title} />
        ))}
      </div>
      {children}
    </div>
  );
}
