/** The seat that this browser holds in a game. A tab has its own, so one laptop can try out four teams. */
import { go } from "../lib/router";
import { inTab, onDevice } from "../lib/storage";

export const tokenInTab = (code: string) => inTab.get(`seat.${code}`);

export function seatOnDevice(code: string): { token: string; name: string } | null {
  return JSON.parse(onDevice.get(`seat.${code}`) ?? "null");
}

/** The seat that this browser took last, practice apart. */
export function lastSeat(): { code: string; name: string } | null {
  const code = onDevice.get("code");
  const seat = code && seatOnDevice(code);
  return seat ? { code, name: seat.name } : null;
}

export function takeSeat(code: string, token: string, name: string): void {
  inTab.set(`seat.${code}`, token);
  onDevice.set(`seat.${code}`, JSON.stringify({ token, name }));
  onDevice.set("name", name);
  if (!onDevice.get(`practiceOf.${code}`)) onDevice.set("code", code);
  go(`/play/${code}`, { replace: true });
}

export function forgetSeat(code: string, token: string): void {
  inTab.set(`seat.${code}`, null);
  if (seatOnDevice(code)?.token === token) onDevice.set(`seat.${code}`, null);
}
