import { useState } from "preact/hooks";
import { LecturerPage } from "../console/LecturerPage";
import { api } from "../lib/api";
import { catalogue } from "../lib/catalogue";
import { useSubmit } from "../lib/hooks";
import { t, tr } from "../lib/i18n";
import { notify } from "../lib/notices";
import { go } from "../lib/router";
import type { Plan } from "../protocol";
import { Cards } from "../ui/Cards";
import { FileButton } from "../ui/FileButton";
import { NumberField } from "../ui/NumberField";
import { Problem } from "../ui/Problem";
import { Select } from "../ui/Select";
import { TextField } from "../ui/TextField";
import { Advanced } from "./Advanced";
import { ClassFields } from "./ClassFields";
import { openSettings, saveSettings } from "./files";
import { Preview } from "./Preview";
import { levelOf, levelSettings, MOST_WORLDS } from "./plans";
import { ShockForm, shockText } from "./ShockForm";

export function NewGame() {
  const [plan, setPlan] = useState(catalogue.defaults);
  const [typedRounds, setTypedRounds] = useState<number>();
  const [scheduling, setScheduling] = useState(false);
  const level = levelOf(plan);
  const change = (changes: Partial<Plan>) => setPlan((before) => ({ ...before, ...changes }));
  const { busy, error, onSubmit } = useSubmit(async () => {
    const title = plan.title.trim() || (level ? tr(catalogue.levels[level].label) : "");
    const { code } = await api<{ code: string }>("/games", { body: { ...plan, title } });
    go(`/console/${code}`);
  });
  async function load(file: File) {
    setPlan(await openSettings(file));
    notify(t("Settings loaded."));
  }
  // A wrong number inside a folded part would block the form without showing why.
  const unfold = (event: Event) => {
    for (
      let part = (event.target as Element).closest("details");
      part;
      part = part.parentElement?.closest("details") ?? null
    )
      part.open = true;
  };
  const warning = level && catalogue.levels[level].warning;
  const cards = Object.values(catalogue.levels).map(({ name, label, help }) => ({
    value: name,
    title: tr(label),
    note: tr(help),
  }));

  return (
    <LecturerPage title={t("New game")}>
      <h1>{t("New game")}</h1>
      <div class="setup">
        <div class="stack roomy">
          <Cards
            legend={t("Level")}
            class="levels"
            value={level}
            cards={cards}
            onPick={(name) => change({ ...levelSettings(name), ...(typedRounds && { rounds: typedRounds }) })}
          />
          {warning && <p class="notice bad">{tr(warning)}</p>}
          <form id="plan" class="stack roomy" onSubmit={onSubmit} onInvalidCapture={unfold}>
            <div class="fields">
              <TextField
                label={t("Title")}
                help={t("Optional. Students see it.")}
                value={plan.title}
                onInput={(title) => change({ title })}
                maxLength={80}
              />
              <NumberField
                label={t("Rounds")}
                help={t("One round is one year.")}
                value={plan.rounds}
                low={1}
                high={40}
                whole
                onChange={(rounds) => {
                  setTypedRounds(rounds);
                  change({ rounds });
                }}
              />
              <NumberField
                label={t("Worlds")}
                help={t("Each has four teams. One world suits up to 24 students.")}
                value={plan.worlds}
                low={1}
                high={MOST_WORLDS}
                whole
                onChange={(worlds) => change({ worlds })}
              />
              <Select
                label={t("Teams are filled")}
                value={plan.seating}
                options={[
                  ["choice", t("By own choice")],
                  ["random", t("At random")],
                  ["roster", t("From a class list")],
                ]}
                onPick={(seating) => change({ seating })}
              />
            </div>
            <details class="part">
              <summary>{t("Timer, pace, chat and forecasts")}</summary>
              <ClassFields plan={plan} change={change} />
            </details>
            <details class="part">
              <summary>{t("Advanced: variant, scenario, instruments and parameters")}</summary>
              <Advanced plan={plan} change={change} />
            </details>
          </form>
          <details class="part" onToggle={(event) => setScheduling(event.currentTarget.open)}>
            <summary>{t("Scheduled shocks: {count}", { count: plan.shocks.length })}</summary>
            <div class="stack">
              {plan.shocks.map((shock, index) => (
                <div key={`${index}${shock.round}`} class="row spread card">
                  {shockText(shock)}
                  <button
                    type="button"
                    class="quiet"
                    onClick={() => change({ shocks: plan.shocks.filter((other) => other !== shock) })}
                  >
                    {t("Remove")}
                  </button>
                </div>
              ))}
              {scheduling && (
                <ShockForm
                  plan={plan}
                  onAdd={(shock) => change({ shocks: [...plan.shocks, { ...shock, id: 0, round: shock.round ?? 1 }] })}
                />
              )}
            </div>
          </details>
        </div>
        <div class="stack side">
          <button type="submit" form="plan" class="primary large" aria-busy={busy}>
            {t("Create the game")}
          </button>
          <Problem error={error} />
          <Preview plan={plan} />
          <div class="row">
            <button type="button" onClick={() => saveSettings(plan)}>
              {t("Save the settings")}
            </button>
            <FileButton label={t("Open settings")} accept=".json" onFile={load} />
          </div>
        </div>
      </div>
    </LecturerPage>
  );
}
