import { useState } from "preact/hooks";
import { LeverControl } from "../economy/LeverControl";
import { yearLabel } from "../economy/reading";
import { COUNTRIES, type Country, catalogue, nameOf, type Value } from "../lib/catalogue";
import { instrumentLabel, valueText } from "../lib/format";
import { t } from "../lib/i18n";
import type { Edit, Report } from "../protocol";
import { Select } from "../ui/Select";

interface Props {
  real: Report[];
  imagined: Report[];
  variant: string;
  edits: Edit[];
  onChange: (edits: Edit[]) => void;
  onCountry: (country: Country) => void;
}

/** Picks one decision of the past, and moves it. */
export function EditPicker({ real, imagined, variant, edits, onChange, onCountry }: Props) {
  const [round, setRound] = useState(1);
  const [country, setCountry] = useState<Country>("A");
  const [picked, setPicked] = useState("spending");
  const names = catalogue.variants[variant].instruments.filter(
    (name) => name !== "currency_area" && name !== `tariff_${country}`,
  );
  const instrument = names.includes(picked) ? picked : names[0];

  const edit = edits.find((each) => each.round === round && each.country === country && each.instrument === instrument);
  const played = real[round].countries[country].policy[instrument];
  const last = (imagined[round - 1] ?? real[round - 1]).countries[country].policy[instrument];
  const { low, high, step } = catalogue.instruments[instrument];
  const reach =
    step && typeof last === "number"
      ? { low: Math.max(low, last - step), high: Math.min(high, last + step) }
      : { low, high };

  function move(value: Value | null) {
    const others = edits.filter((each) => each !== edit);
    onChange(value === null ? others : [...others, { round, country, instrument, value }]);
  }
  function pickCountry(next: Country) {
    setCountry(next);
    onCountry(next);
  }
  return (
    <div class="stack tight">
      <div class="fields">
        <Select
          label={t("Round")}
          value={round}
          options={real
            .slice(1)
            .filter(({ legacy }) => !legacy)
            .map((report) => [report.round, yearLabel(report)])}
          onPick={setRound}
        />
        <Select
          label={t("Government")}
          value={country}
          options={COUNTRIES.map((each) => [each, nameOf(each)])}
          onPick={pickCountry}
        />
      </div>
      <Select
        label={t("Instrument")}
        help={t("As played: {value}", { value: valueText(instrument, played) })}
        value={instrument}
        options={names.map((name) => [name, instrumentLabel(name)])}
        onPick={setPicked}
      />
      <LeverControl
        key={`${round}${country}${instrument}`}
        lever={{ name: instrument, last, standing: played, lock: null, ...reach }}
        value={edit?.value ?? played}
        onChange={move}
      />
    </div>
  );
}
