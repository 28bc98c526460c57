import { useRef } from "preact/hooks";
import { rounded } from "../lib/format";

interface Props {
  label: string;
  valueText: string;
  value: number;
  low: number;
  high: number;
  step: number;
  onSlide: (value: number) => void;
  onRelease?: () => void;
}

/** Moves in whole steps from zero, so that a limit such as 98.3 does not shift every value off the round numbers. */
export function Slider({ label, valueText, value, low, high, step, onSlide, onRelease }: Props) {
  const whenTouched = useRef(value);
  // A finger that lands on the track moves the thumb at once, even if it turns out to be scrolling the page.
  function takeBack() {
    if (value !== whenTouched.current) onSlide(whenTouched.current);
  }
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={valueText}
      min={Math.floor(rounded(low / step, 6))}
      max={Math.ceil(rounded(high / step, 6))}
      value={Math.round(value / step)}
      onPointerDown={() => {
        whenTouched.current = value;
      }}
      onPointerCancel={takeBack}
      onInput={(event) => onSlide(event.currentTarget.valueAsNumber * step)}
      onChange={onRelease}
    />
  );
}
