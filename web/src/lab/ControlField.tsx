import { useId } from "preact/hooks";
import { rounded } from "../lib/format";
import { tr } from "../lib/i18n";
import { NumberBox } from "../ui/NumberBox";
import { Select } from "../ui/Select";
import { Slider } from "../ui/Slider";
import { query, record } from "./address";
import { type Control, queryWith, type Settings, valueLabel } from "./settings";

export function ControlField({ control, settings }: { control: Control; settings: Settings }) {
  const id = useId();
  const { name, symbol } = control;
  const [label, help, value] = [tr(control.label), tr(control.help), settings.values[name]];
  const look = value === settings.preset[name] ? "lever" : "lever changed";
  if (control.kind === "choice") {
    return (
      <div class={look}>
        <Select
          label={label}
          help={help}
          value={value}
          options={control.options.map((option) => [option.value, tr(option.label)])}
          onPick={(picked) => record(queryWith(settings, { [name]: picked }))}
        />
      </div>
    );
  }

  const { low, high, step, whole } = control;
  const at = (next: number) => queryWith(settings, { [name]: Math.min(Math.max(rounded(next, 8), low), high) });
  return (
    <div class={look}>
      <label class="title" for={id}>
        {label} {symbol && <i>{symbol}</i>} <span class="muted">{tr(control.unit)}</span>
      </label>
      <NumberBox
        id={id}
        aria-describedby={`${id}-help`}
        value={Number(value)}
        low={low}
        high={high}
        whole={whole}
        onChange={(next) => record(at(next), name)}
      />
      {/* The address follows only on release, since Safari limits how often a page may change it. */}
      <Slider
        label={label}
        valueText={valueLabel(control, value)}
        value={Number(value)}
        low={low}
        high={high}
        step={step}
        onSlide={(next) => {
          query.value = at(next);
        }}
        onRelease={() => record(query.value, name)}
      />
      <small class="help" id={`${id}-help`}>
        {help}
      </small>
    </div>
  );
}
