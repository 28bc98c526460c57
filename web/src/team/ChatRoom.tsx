import { signal } from "@preact/signals";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { ChatLog } from "../economy/ChatLog";
import { COUNTRIES, nameOf, othersThan } from "../lib/catalogue";
import { useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { TeamView } from "../protocol";
import { Problem } from "../ui/Problem";
import { Tabs } from "../ui/Tabs";
import { messages, seat, send } from "./store";
import { markRead, unread } from "./unread";

// Kept outside the component, so that a look at another tab loses neither.
const chosen = signal("");
const typed = signal<Record<string, string>>({});

export function ChatRoom({ view }: { view: TeamView }) {
  const { country } = view;
  const channels = [
    { id: country as string, label: t("Team") },
    ...othersThan(country).map((other) => ({ id: [country, other].sort().join(""), label: nameOf(other) })),
    { id: COUNTRIES.join(""), label: t("All") },
  ];
  // The badge that brought the student here may be for another channel than the last one open.
  useLayoutEffect(() => {
    if (!unread(chosen.value || country)) chosen.value = channels.find(({ id }) => unread(id))?.id ?? chosen.value;
  }, []);
  const channel = channels.find(({ id }) => id === chosen.value) ?? channels[0];
  const shown = messages.value.filter((message) => message.channel === channel.id);
  const newest = shown[shown.length - 1]?.id ?? 0;
  useEffect(() => markRead(channel.id, newest), [channel.id, newest]);

  const text = typed.value[channel.id] ?? "";
  function type(words: string) {
    typed.value = { ...typed.value, [channel.id]: words };
  }
  function pick(id: string) {
    chosen.value = id;
  }
  const { error, onSubmit } = useSubmit(async () => {
    if (!text.trim()) return;
    await send("say", { to: [...channel.id], text });
    if (typed.value[channel.id]?.startsWith(text)) type(typed.value[channel.id].slice(text.length));
  });
  const muted = view.team.some(({ id, muted }) => id === seat.value?.player && muted);
  const label = t("Message to: {channel}", { channel: channel.label });

  return (
    <div class="chat-room">
      <Tabs
        kind="pills"
        label={t("Channels")}
        tabs={channels.map((entry) => ({ ...entry, badge: unread(entry.id) }))}
        current={channel.id}
        onPick={pick}
      />
      <small>{t("The lecturer can read every message, and can mute you or switch the chat off.")}</small>
      <ChatLog key={channel.id} messages={shown} own={seat.value?.player} />
      <Problem error={error} />
      {muted ? (
        <p class="notice">{t("The lecturer has muted you.")}</p>
      ) : (
        <form class="row compose" onSubmit={onSubmit}>
          <input
            type="text"
            aria-label={label}
            placeholder={label}
            maxLength={500}
            autocomplete="off"
            value={text}
            onInput={(event) => type(event.currentTarget.value)}
          />
          <button type="submit" class="primary">
            {t("Send")}
          </button>
        </form>
      )}
    </div>
  );
}
