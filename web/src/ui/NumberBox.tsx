import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { readNumber } from "../lib/format";
import { formatNumber, t } from "../lib/i18n";

interface Props {
  id: string;
  "aria-describedby"?: string;
  value: number;
  low: number;
  high: number;
  whole?: boolean;
  onChange: (value: number) => void;
}

const exact = (value: number): string => formatNumber(value, 0, 6);

/** A number as people type it. While it is wrong it says why, and its form cannot be submitted. */
export function NumberBox({ value, low, high, whole, onChange, ...control }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const [sent, setSent] = useState(value);
  const beforeTyping = useRef(value);
  const problemId = useId();

  function fits(number: number | null): number is number {
    return number !== null && number >= low - 1e-9 && number <= high + 1e-9 && (!whole || Number.isInteger(number));
  }
  // A slider or a teammate has changed the value, so what was typed here is out of date.
  if (value !== sent) {
    setSent(value);
    if (typed !== null && readNumber(typed) !== value) setTyped(null);
  }
  const wrong = typed !== null && !fits(readNumber(typed));
  const problem = !wrong
    ? ""
    : whole
      ? t("Enter a whole number from {low} to {high}.", { low, high })
      : t("Enter a number from {low} to {high}.", { low, high });
  useLayoutEffect(() => input.current?.setCustomValidity(problem), [problem]);

  function type(text: string) {
    if (typed === null) beforeTyping.current = value;
    setTyped(text);
    const number = readNumber(text);
    if (fits(number)) onChange(number);
    else if (value !== beforeTyping.current) {
      // Or the 3 of a 30 that is out of range would stay behind.
      setSent(beforeTyping.current);
      onChange(beforeTyping.current);
    }
  }
  function flipSign() {
    const text = typed ?? (value ? exact(value) : "");
    type(/^[-−]/.test(text) ? text.slice(1) : `−${text}`);
    if (!text) input.current?.focus();
  }

  return (
    <>
      <span class="number-box">
        {low < 0 && (
          <button type="button" aria-label={t("Change sign")} onClick={flipSign}>
            ±
          </button>
        )}
        <input
          {...control}
          ref={input}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          maxLength={12}
          value={typed ?? exact(value)}
          aria-invalid={wrong}
          aria-describedby={wrong ? problemId : control["aria-describedby"]}
          onInput={(event) => type(event.currentTarget.value)}
          onFocus={(event) => typed === null && event.currentTarget.select()}
          onBlur={() => wrong || setTyped(null)}
        />
      </span>
      {wrong && (
        <small id={problemId} class="problem">
          {problem}
        </small>
      )}
    </>
  );
}
