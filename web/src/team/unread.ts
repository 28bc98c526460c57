import { signal } from "@preact/signals";
import { onDevice } from "../lib/storage";
import { messages, seat, state } from "./store";

const changes = signal(0);
const keyOf = (channel: string) => `read.${state.value?.code}.${seat.value?.player}.${channel}`;

/** How many messages from others have not been seen on this device, in one channel or in all. */
export function unread(channel?: string): number {
  void changes.value;
  return messages.value.filter(
    (message) =>
      (channel ?? message.channel) === message.channel &&
      message.player !== seat.value?.player &&
      message.id > Number(onDevice.get(keyOf(message.channel))),
  ).length;
}

export function markRead(channel: string, upTo: number): void {
  onDevice.set(keyOf(channel), String(upTo));
  changes.value++;
}
