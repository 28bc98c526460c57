/** The seat that this browser holds in a game. A tab has its own, so one laptop can try out four teams. */
import { go } from "../lib/router";
import { inTab, onDevice } from "../lib/storage";

export const tokenInTab = (code: string) => inTab.get(`seat.${code}`);

export function seatOnDevice(code: string): { token: string; name: string } | null {
  return JSON.parse(onDevice.get(`seat.${code}`) ?? "null");
}

export function takeSeat(code: string, token: string, name: string): void {
  inTab.set(`seat.${code}`, token);
  onDevice.set(`seat.${code}`, JSON.stringify({ token, name }));
  onDevice.set("name", name);
  go(`/play/${code}`, { replace: true });
}

export function forgetSeat(code: string, token: string): void {
  inTab.set(`seat.${code}`, null);
  if (seatOnDevice(code)?.token === token) onDevice.set(`seat.${code}`, null);
}
