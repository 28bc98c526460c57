import { Field } from "./Field";

interface Props {
  label: string;
  help?: string;
  value: string;
  secret?: boolean;
  required?: boolean;
  maxLength: number;
  class?: string;
  autocomplete?: string;
  autocapitalize?: "characters" | "words" | "none";
  inputMode?: "numeric";
  autofocus?: boolean;
  onInput: (value: string) => void;
}

export function TextField({ label, help, secret, onInput, ...rest }: Props) {
  const shared = {
    autocomplete: "off",
    onInput: (event: Event) => onInput((event.target as HTMLInputElement).value),
    ...rest,
  };
  return (
    <Field label={label} help={help}>
      {(control) =>
        secret ? <input type="password" {...shared} {...control} /> : <input type="text" {...shared} {...control} />
      }
    </Field>
  );
}
