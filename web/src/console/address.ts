import { signal } from "@preact/signals";
import { onDevice } from "../lib/storage";

/** Which of this computer's addresses students are shown. The projector's window follows the console's. */
export const address = signal(Number(onDevice.get("address")));

export function pickAddress(index: number): void {
  onDevice.set("address", String(index));
  address.value = index;
}

addEventListener("storage", () => {
  address.value = Number(onDevice.get("address"));
});
