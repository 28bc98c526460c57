import { useId } from "preact/hooks";
import { catalogue, type Value } from "../lib/catalogue";
import { instrumentLabel, rounded, valueText } from "../lib/format";
import { plain, t, tr } from "../lib/i18n";
import type { Lever } from "../protocol";
import { Icon } from "../ui/Icon";
import { NumberBox } from "../ui/NumberBox";
import { Slider } from "../ui/Slider";

interface Props {
  lever: Lever;
  value: Value;
  /** Why it cannot be moved, if so. */
  fixedBecause?: string;
  /** Null goes back to the standing policy. */
  onChange: (value: Value | null) => void;
}

export function LeverControl({ lever, value, fixedBecause, onChange }: Props) {
  const id = useId();
  const { name, low, high, last, standing } = lever;
  const { unit, help, choices, one_off } = catalogue.instruments[name];
  const label = instrumentLabel(name);
  if (fixedBecause) {
    return (
      <div class="lever fixed">
        <span class="title">{label}</span>
        <b>{valueText(name, value)}</b>
        <small class="help">
          <Icon name="lock" /> {fixedBecause}
        </small>
      </div>
    );
  }

  const grain = high - low <= 12 ? 0.1 : high - low <= 40 ? 0.5 : 1;
  const set = (next: number) => onChange(Math.min(Math.max(rounded(next, 4), low), high));
  const changed = value !== standing;
  return (
    <div class={changed ? "lever changed" : "lever"}>
      {typeof value === "number" ? (
        <>
          <label class="title" for={id}>
            {label} <span class="muted">{tr(unit)}</span>
          </label>
          <NumberBox id={id} aria-describedby={`${id}-help`} value={value} low={low} high={high} onChange={set} />
          <small class="help" id={`${id}-help`}>
            {tr(help)}
          </small>
          <div class="slider">
            <button
              type="button"
              class="icon"
              tabIndex={-1}
              aria-label={t("Lower {label}", { label })}
              onClick={() => set(value - grain)}
            >
              <Icon name="minus" />
            </button>
            <Slider
              label={label}
              valueText={valueText(name, value)}
              value={value}
              low={low}
              high={high}
              step={grain}
              onSlide={set}
            />
            <button
              type="button"
              class="icon"
              tabIndex={-1}
              aria-label={t("Raise {label}", { label })}
              onClick={() => set(value + grain)}
            >
              <Icon name="plus" />
            </button>
          </div>
        </>
      ) : (
        <>
          <span class="title" id={id}>
            {label}
          </span>
          <div class="segments" role="radiogroup" aria-labelledby={id}>
            {choices.map((choice) => (
              <label key={choice}>
                <input type="radio" name={id} checked={choice === value} onChange={() => onChange(choice)} />
                {valueText(name, choice)}
              </label>
            ))}
          </div>
          <small class="help">{tr(help)}</small>
        </>
      )}
      <small class="limits">
        <span>{typeof value === "number" && plain(low)}</span>
        <span>
          {t("Last year {value}", { value: valueText(name, last) })}
          {one_off && ` · ${t("one year only")}`}
          {changed && (
            <button type="button" class="quiet" onClick={() => onChange(null)}>
              {t("Reset")} <span class="unseen">{label}</span>
            </button>
          )}
        </span>
        <span>{typeof value === "number" && plain(high)}</span>
      </small>
    </div>
  );
}
