/** Who is signed in, and a game's view kept fresh. */
import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { api, type Refusal } from "../lib/api";
import { attempt } from "../lib/notices";
import { connect, setServerTime } from "../lib/socket";
import type { ProjectorView } from "../protocol";

export const account = signal<{ name: string | null; needs_name: boolean } | null>(null);

export async function loadAccount(): Promise<void> {
  account.value = await api<NonNullable<typeof account.value>>("/me");
}

const PAUSE = 250; // milliseconds between fetches, however busy the class is

/** The socket only says that something has changed. `changes` counts the fetches that followed. */
export function useLiveView<View extends ProjectorView>(code: string, part: "console" | "projector") {
  const [result, setResult] = useState<{ data?: View; error?: Refusal; changes: number }>({ changes: 0 });
  useEffect(() => {
    let [wanted, running, closed] = [false, false, false];
    function fail(error: Refusal) {
      if (error.code === "not_signed_in") loadAccount();
      else if (error.code === "no_such_game") setResult(({ changes }) => ({ error, changes }));
      else wanted = true;
    }
    async function refresh() {
      wanted = true;
      if (running) return;
      running = true;
      while (wanted && !closed) {
        wanted = false;
        let pause = PAUSE;
        try {
          const data = await api<View>(`/games/${code}/${part}`);
          setServerTime(data.now);
          setResult(({ changes }) => ({ data, changes: changes + 1 }));
          if (data.worlds.length > 10) pause *= 4;
        } catch (error) {
          fail(error as Refusal);
          pause = 2000;
        }
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
      running = false;
    }
    const socket = connect({ game: code }, fail).on("changed", refresh).on("connect", refresh);
    return () => {
      closed = true;
      socket.disconnect();
    };
  }, [code, part]);
  return { ...result, reload: () => location.reload() };
}

/** Changes a game, and shows the reason if that is refused. */
export const command = (code: string, path: string, body: object = {}, method = "POST"): Promise<boolean> =>
  attempt(() => api(`/games/${code}${path}`, { method, body }));
