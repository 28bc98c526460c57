import { Field } from "./Field";
import { NumberBox } from "./NumberBox";

interface Props {
  label: string;
  help?: string;
  value: number;
  low: number;
  high: number;
  whole?: boolean;
  onChange: (value: number) => void;
}

export function NumberField({ label, help, ...box }: Props) {
  return (
    <Field label={label} help={help}>
      {(control) => <NumberBox {...box} {...control} />}
    </Field>
  );
}
