import { useRef } from "preact/hooks";
import { attempt } from "../lib/notices";

interface Props {
  label: string;
  accept: string;
  onFile: (file: File) => Promise<unknown>;
}

export function FileButton({ label, accept, onFile }: Props) {
  const input = useRef<HTMLInputElement>(null);
  async function take(picker: HTMLInputElement) {
    const file = picker.files?.[0];
    if (file) await attempt(() => onFile(file));
    picker.value = "";
  }
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden accept={accept} onChange={(event) => take(event.currentTarget)} />
    </>
  );
}
