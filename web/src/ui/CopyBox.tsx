import { Field } from "./Field";

/** A link that selects itself for copying. The clipboard's own API is not available over plain HTTP. */
export function CopyBox({ label, text }: { label: string; text: string }) {
  return (
    <Field label={label}>
      {(control) => (
        <input type="text" readOnly value={text} onFocus={(event) => event.currentTarget.select()} {...control} />
      )}
    </Field>
  );
}
