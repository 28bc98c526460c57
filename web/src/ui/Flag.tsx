import { nameOf } from "../lib/catalogue";

/** A country's colour and letter, followed by its name unless `bare`. */
export function Flag({ country, bare }: { country: string; bare?: boolean }) {
  return (
    <span class={`country of-${country}`}>
      <span class="flag" data-letter={country} aria-hidden="true" />
      <span class={bare ? "unseen" : "name"}>{nameOf(country)}</span>
    </span>
  );
}
