import { useEffect, useState } from "preact/hooks";
import type { Refusal } from "./api";

export interface Loaded<Data> {
  data?: Data;
  error?: Refusal;
  reload: () => void;
}

/** Loads again whenever `key` changes, and shows the old data meanwhile. An answer that comes too late is dropped. */
export function useLoad<Data>(load: () => Promise<Data>, key: string | number, delay = 0): Loaded<Data> {
  const [result, setResult] = useState<{ data?: Data; error?: Refusal }>({});
  const [tries, setTries] = useState(0);
  // `key` stands for all that `load` reads.
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(() => {
      load().then(
        (data) => wanted && setResult({ data }),
        (error) =>
          wanted && setResult(({ data }) => ({ error, data: tries && error.code === "offline" ? data : undefined })),
      );
    }, delay);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key, tries]);
  return { ...result, reload: () => setTries((count) => count + 1) };
}

/** A form's submit handler, which cannot run twice at once and keeps the reason if it fails. */
export function useSubmit(action: () => Promise<unknown>) {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<Refusal>();
  async function onSubmit(event?: Event) {
    event?.preventDefault();
    if (busy) return;
    setBusy(true);
    setError(undefined);
    await action().catch(setError);
    setBusy(false);
  }
  return { busy, error, onSubmit, forgetError: () => setError(undefined) };
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · macrogame`;
  }, [title]);
}

export function useInterval(tick: () => void, milliseconds: number | null): void {
  useEffect(() => {
    if (milliseconds === null) return;
    const timer = setInterval(tick, milliseconds);
    return () => clearInterval(timer);
  }, [tick, milliseconds]);
}
