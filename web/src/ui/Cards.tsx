import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props<Value> {
  legend: string;
  class?: string;
  value: Value | undefined;
  cards: { value: Value; title: ComponentChildren; note?: string }[];
  onPick: (value: Value) => void;
}

/** Radio buttons with room for a sentence each. */
export function Cards<Value extends string>({ legend, value, cards, onPick, ...rest }: Props<Value>) {
  const name = useId();
  return (
    <fieldset {...rest}>
      <legend>{legend}</legend>
      <div class="cards">
        {cards.map((card) => (
          <label key={card.value} class="card-choice">
            <input
              type="radio"
              name={name}
              required={value === undefined}
              checked={card.value === value}
              onChange={() => onPick(card.value)}
            />
            <strong>{card.title}</strong>
            {card.note && <small>{card.note}</small>}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
