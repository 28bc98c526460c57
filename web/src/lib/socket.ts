import { signal } from "@preact/signals";
import { io, type Socket } from "socket.io-client";
import { type Refusal, type RefusalBody, refusalFrom } from "./api";

export const offline = signal(false);

let clockOffset = 0;
/** Deadlines are by the server's clock, so a device's own may be as wrong as it likes. */
export const serverNow = (): number => Date.now() / 1000 + clockOffset;
export function setServerTime(now: number): void {
  clockOffset = now - Date.now() / 1000;
}

/** Keeps trying for ever, unless the server says that this viewer has no place there. */
export function connect(auth: object, turnedAway: (refusal: Refusal) => void): Socket {
  // A proxy can send this browser to one server process by `device`. A whole class shares one address.
  const socket = io({ auth, query: { device: Math.random().toString(36).slice(2) }, reconnectionDelayMax: 3000 });
  socket.on("connect", () => {
    offline.value = false;
  });
  socket.on("disconnect", (reason) => {
    offline.value = reason !== "io client disconnect";
    if (reason === "io server disconnect") socket.connect();
  });
  socket.on("connect_error", (error: Error & { data?: RefusalBody }) => {
    const refusal = error.data?.error && refusalFrom(error.data);
    if (refusal && ["unknown_token", "not_signed_in", "no_such_game"].includes(refusal.code))
      return turnedAway(refusal);
    offline.value = true;
    if (!socket.active) setTimeout(() => socket.connect(), 2000);
  });
  return socket;
}
