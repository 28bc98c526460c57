import { useState } from "preact/hooks";
import { COUNTRIES, type Country, catalogue, nameOf } from "../lib/catalogue";
import { range, signed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Plan, Shock } from "../protocol";
import { Check } from "../ui/Check";
import { NumberField } from "../ui/NumberField";
import { type Option, Select } from "../ui/Select";
import { TextField } from "../ui/TextField";
import { ShockEffect } from "./ShockEffect";

/** A shock without a round strikes in the open one. */
type Wish = Omit<Shock, "id" | "round"> & { round: number | null };

const headlineOf = ({ kind, size }: Pick<Shock, "kind" | "size">) =>
  tr(size > 0 ? catalogue.shocks[kind].rise : catalogue.shocks[kind].fall);

export function shockText(shock: Shock): string {
  const { round, country, kind, size, headline } = shock;
  const where = country ? nameOf(country) : t("All countries");
  return `${t("Round {round}", { round })} · ${where} · ${tr(catalogue.shocks[kind].label)} ${signed(size)} · “${headline || headlineOf(shock)}”`;
}

export function ShockForm({
  plan,
  openRound,
  onAdd,
}: {
  plan: Plan;
  openRound?: number;
  onAdd: (shock: Wish) => unknown;
}) {
  const [shock, setShock] = useState<Wish>({
    kind: "investment",
    size: catalogue.shocks.investment.typical,
    country: null,
    round: null,
    fades: false,
    announced: !!openRound,
    headline: "",
  });
  const set = (changes: Partial<Wish>) => setShock({ ...shock, ...changes });
  const kind = catalogue.shocks[shock.kind];
  const kinds = Object.values(catalogue.shocks).filter(
    ({ name }) => name !== "liquidity" || catalogue.variants[plan.variant].money,
  );
  const later = range((openRound ?? 0) + 1, plan.rounds).map(
    (round): Option<number | null> => [round, t("Round {round}", { round })],
  );
  const rounds: Option<number | null>[] = openRound ? [[null, t("Now, in the open round")], ...later] : later;
  const round = rounds.some(([value]) => value === shock.round) ? shock.round : rounds[0][0];
  const countries: Option<Country | null>[] = [
    [null, t("All countries")],
    ...COUNTRIES.map((country): Option<Country> => [country, nameOf(country)]),
  ];

  function add(event: Event) {
    event.preventDefault();
    onAdd({ ...shock, round });
    set({ headline: "" });
  }
  return (
    <form class="stack" onSubmit={add}>
      <div class="fields">
        <Select
          label={t("Kind")}
          value={shock.kind}
          options={kinds.map(({ name, label }) => [name, tr(label)])}
          onPick={(name) => set({ kind: name, size: catalogue.shocks[name].typical })}
        />
        <NumberField
          label={t("Size")}
          help={tr(kind.help)}
          value={shock.size}
          low={kind.low}
          high={kind.high}
          onChange={(size) => set({ size })}
        />
        <Select label={t("Strikes")} value={shock.country} options={countries} onPick={(country) => set({ country })} />
        <Select label={t("When")} value={round} options={rounds} onPick={(round) => set({ round })} />
      </div>
      <TextField
        label={t("Headline")}
        help={t("If left empty: “{headline}”", { headline: headlineOf(shock) })}
        value={shock.headline}
        onInput={(headline) => set({ headline })}
        maxLength={140}
      />
      <Check
        label={t("It lingers")}
        help={t("It comes back each year, a fifth smaller.")}
        checked={shock.fades}
        onChange={(fades) => set({ fades })}
      />
      <Check
        label={t("Teams can respond in its round")}
        help={t("The news breaks while they decide. Otherwise it comes with the results.")}
        checked={shock.announced}
        onChange={(announced) => set({ announced })}
      />
      <ShockEffect plan={plan} shock={{ ...shock, id: 0, headline: "", round: round ?? openRound ?? 1 }} />
      <p>
        <button type="submit">{t("Add the shock")}</button>
      </p>
    </form>
  );
}
