import { useEffect, useRef, useState } from "preact/hooks";
import { api, type Refusal } from "../lib/api";
import type { Loaded } from "../lib/hooks";
import type { LabRun } from "../protocol";

/** Tells this page from the others behind the same address, so that each has its own allowance of runs. */
const token = Math.random().toString(36).slice(2);
const SHORTEST_PAUSE = 120;

export const ask = <Answer>(path: string): Promise<Answer> => api<Answer>(`/lab${path}`, { token });

export interface Run extends Loaded<LabRun> {
  /** What is shown belongs to earlier settings. */
  stale: boolean;
}

/** One request at a time, always for the latest settings: a slider is followed as fast as the server can answer. */
export function useRun(name: string, query: string): Run {
  const [answer, setAnswer] = useState<{ query?: string; data?: LabRun; error?: Refusal }>({});
  const [free, setFree] = useState(0);
  const busy = useRef(false);
  useEffect(() => {
    if (busy.current || answer.query === query) return;
    busy.current = true;
    const pause = new Promise((resolve) => setTimeout(resolve, SHORTEST_PAUSE));
    const answered = ask<LabRun>(`/${name}/run?${query}`).then(
      (data) => setAnswer({ query, data }),
      (error) => setAnswer({ query, error }),
    );
    Promise.all([answered, pause]).then(() => {
      busy.current = false;
      setFree((count) => count + 1);
    });
  }, [query, answer, free]);
  return { data: answer.data, error: answer.error, stale: answer.query !== query, reload: () => setAnswer({}) };
}
