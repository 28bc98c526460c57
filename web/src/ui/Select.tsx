import { Field } from "./Field";

export type Option<Value> = [value: Value, label: string];

interface Props<Value> {
  label: string;
  help?: string;
  value: Value;
  options: Option<Value>[];
  onPick: (value: Value) => void;
}

export function Select<Value extends string | number | null>({ label, help, value, options, onPick }: Props<Value>) {
  const chosen = options.findIndex(([option]) => option === value);
  return (
    <Field label={label} help={help}>
      {(control) => (
        <select {...control} value={chosen} onChange={(event) => onPick(options[event.currentTarget.selectedIndex][0])}>
          {options.map(([option, text], index) => (
            <option key={String(option)} value={index}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
