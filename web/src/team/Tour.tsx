import { signal } from "@preact/signals";
import { assignmentText } from "../economy/reading";
import { nameOf } from "../lib/catalogue";
import { t } from "../lib/i18n";
import { onDevice } from "../lib/storage";
import type { TeamView } from "../protocol";
import { openTab } from "./tab";

const step = signal<number | null>(onDevice.get("toured") ? null : 0);

export function restartTour(): void {
  step.value = 0;
  openTab("home");
}

export function Tour({ view }: { view: TeamView }) {
  const at = step.value;
  if (at === null || view.phase !== "running") return null;
  const steps = [
    {
      tab: "home",
      text: `${t("You govern {country}, one year per round.", { country: nameOf(view.country) })} ${assignmentText(view.rules.assignment)}`,
    },
    {
      tab: "home",
      text: t(
        "Welfare follows the four goals below, and drastic policy costs points too. Tap a goal to learn how it scores.",
      ),
    },
    {
      tab: "decide",
      text: t(
        "Move one or two sliders. Too few jobs? Raise government purchases. Too much inflation? Lower the incomes policy.",
      ),
    },
    {
      tab: "decide",
      text: t(
        "Your teammates see the same sliders. When you agree, one of you submits. You can revise until the round closes.",
      ),
    },
  ];
  function move(to: number | null) {
    step.value = to;
    if (to === null) onDevice.set("toured", "yes");
    else openTab(steps[to].tab);
  }
  const last = at === steps.length - 1;
  return (
    <section class="tour stack tight" aria-label={t("How to play")}>
      <p class="kicker">{`${t("How to play")} · ${at + 1}/${steps.length}`}</p>
      <p aria-live="polite">{steps[at].text}</p>
      <div class="row end">
        {!last && (
          <button type="button" class="quiet" onClick={() => move(null)}>
            {t("Skip")}
          </button>
        )}
        <button type="button" onClick={() => move(last ? null : at + 1)}>
          {last ? t("Got it") : t("Next")}
        </button>
      </div>
    </section>
  );
}
