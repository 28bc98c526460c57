import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { timeOfDay } from "../lib/format";
import { t } from "../lib/i18n";
import type { ChatMessage } from "../protocol";
import { Flag } from "../ui/Flag";

interface Props {
  messages: ChatMessage[];
  own?: number;
  note?: (message: ChatMessage) => ComponentChildren;
}

export function ChatLog({ messages, own, note }: Props) {
  const log = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  useLayoutEffect(() => {
    if (following.current) log.current?.scrollTo(0, log.current.scrollHeight);
  });
  function watch({ scrollHeight, scrollTop, clientHeight }: HTMLElement) {
    following.current = scrollHeight - scrollTop - clientHeight < 40;
  }
  return (
    <div
      ref={log}
      class="chat-log"
      role="log"
      aria-label={t("Messages")}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must take the focus
      tabIndex={0}
      onScroll={(event) => watch(event.currentTarget)}
    >
      {!messages.length && <p class="empty">{t("No messages yet.")}</p>}
      {messages.map((message) => (
        <div key={message.id} class={message.player === own ? "message own" : "message"}>
          <small class="row tight">
            <Flag country={message.country} bare />
            <b>{message.name ?? t("Removed student")}</b>
            {timeOfDay(message.at)}
            {note?.(message)}
          </small>
          <p>{message.text}</p>
        </div>
      ))}
    </div>
  );
}
