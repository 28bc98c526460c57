import { assignmentText } from "../economy/reading";
import { catalogue } from "../lib/catalogue";
import { instrumentLabel, range } from "../lib/format";
import { t, tr } from "../lib/i18n";
import { Check } from "../ui/Check";
import { NumberField } from "../ui/NumberField";
import { type Option, Select } from "../ui/Select";
import type { Editing } from "./plans";

export function Advanced({ plan, change }: Editing) {
  const variant = catalogue.variants[plan.variant];
  const scenarios = Object.values(catalogue.scenarios).filter(({ needs_money }) => variant.money || !needs_money);
  const openings: Option<number | null>[] = [
    [1, t("From the start")],
    ...range(2, Math.max(plan.rounds, 2)).map((round): Option<number> => [round, t("From round {round}", { round })]),
    [null, t("Never")],
  ];

  function pickVariant(name: string) {
    const { classical, money } = catalogue.variants[name];
    const fits = money || !catalogue.scenarios[plan.scenario].needs_money;
    change({ variant: name, scenario: classical ? "calm" : fits ? plan.scenario : "slump" });
  }
  function pickOpening(name: string, first: number | null) {
    const { [name]: _, ...rest } = plan.instruments;
    change({ instruments: first === 1 ? rest : { ...rest, [name]: first } });
  }
  const numbers = (group: "weights" | "parameters") => (
    <div class="fields">
      {Object.values(catalogue[group]).map(({ name, label, help, low, high }) => (
        <NumberField
          key={name}
          label={group === "parameters" ? `${tr(label)} (${name})` : tr(label)}
          help={tr(help)}
          value={plan[group][name]}
          low={low}
          high={high}
          onChange={(value) => change({ [group]: { ...plan[group], [name]: value } })}
        />
      ))}
    </div>
  );

  return (
    <div class="stack">
      <div class="fields">
        <Select
          label={t("Variant")}
          help={`${tr(variant.help)} ${variant.classical ? t("It swings widely, so start it in calm.") : ""}`}
          value={plan.variant}
          options={Object.values(catalogue.variants).map(({ name, label }) => [name, tr(label)])}
          onPick={pickVariant}
        />
        <Select
          label={t("Scenario")}
          help={tr(catalogue.scenarios[plan.scenario].help)}
          value={plan.scenario}
          options={scenarios.map(({ name, label }) => [name, tr(label)])}
          onPick={(scenario) => change({ scenario })}
        />
        <Select
          label={t("Assignment")}
          help={assignmentText(plan.assignment)}
          value={plan.assignment}
          options={[
            ["most_welfare", t("Most welfare")],
            ["beat_all", t("Beat the others and the benchmark")],
          ]}
          onPick={(assignment) => change({ assignment })}
        />
        <Select
          label={t("Exchange-rate regime")}
          value={plan.regime}
          options={[
            ["free", t("Teams choose")],
            ["peg", t("All pegged")],
            ["float", t("All floating")],
          ]}
          onPick={(regime) => change({ regime })}
        />
        <Select
          label={t("Expected profit")}
          help={t("How firms judge a new machine.")}
          value={plan.profits}
          options={[
            ["full", t("Full: they look ahead")],
            ["simple", t("Simple: last year's profit")],
          ]}
          onPick={(profits) => change({ profits })}
        />
        <Select
          label={t("Investment hurdle")}
          help={t("What a poor expected return does to investment.")}
          value={plan.hurdle}
          options={[
            ["graded", t("Graded: trims it")],
            ["strict", t("Strict: stops it")],
          ]}
          onPick={(hurdle) => change({ hurdle })}
        />
        <NumberField
          label={t("Legacy years")}
          help={t("They follow the last round, and still count.")}
          value={plan.legacy}
          low={0}
          high={5}
          whole
          onChange={(legacy) => change({ legacy })}
        />
      </div>
      {variant.money && (
        <Check
          label={t("Capital is mobile")}
          help={t("Bonds are held across borders.")}
          checked={plan.mobility}
          onChange={(mobility) => change({ mobility })}
        />
      )}
      <details>
        <summary>{t("Which instruments, and from which round")}</summary>
        <div class="fields">
          {variant.instruments.map((name) => (
            <Select
              key={name}
              label={instrumentLabel(name)}
              value={name in plan.instruments ? plan.instruments[name] : 1}
              options={openings}
              onPick={(first) => pickOpening(name, first)}
            />
          ))}
        </div>
      </details>
      <details>
        <summary>{t("Welfare weights")}</summary>
        {numbers("weights")}
      </details>
      <details>
        <summary>{t("Parameters")}</summary>
        {numbers("parameters")}
      </details>
    </div>
  );
}
