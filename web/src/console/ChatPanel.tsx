import { useState } from "preact/hooks";
import { ChatLog } from "../economy/ChatLog";
import { api } from "../lib/api";
import { nameOf } from "../lib/catalogue";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { Chat, ChatMessage, ConsoleView } from "../protocol";
import { Check } from "../ui/Check";
import { Pending } from "../ui/Pending";
import { type Option, Select } from "../ui/Select";
import { worldOptions } from "./progress";
import { command } from "./store";

export function ChatPanel({ view, changes }: { view: ConsoleView; changes: number }) {
  const { code } = view;
  const [world, setWorld] = useState<number | null>(null);
  const [before, setBefore] = useState<number>();
  const filter = [world && `world=${world}`, before && `before=${before}`].filter(Boolean).join("&");
  const chat = useLoad(() => api<Chat>(`/games/${code}/chat?${filter}`), `${filter} ${changes}`);
  const members = new Map(view.teams.flatMap((team) => team.members.map((member) => [member.id, member])));
  const everywhere: Option<number | null> = [null, t("Every world")];

  function note({ channel, country, player, world }: ChatMessage) {
    const to =
      channel.length === 1 ? t("Team") : channel.length === 2 ? nameOf(channel.replace(country, "")) : t("All");
    const author = members.get(player ?? 0);
    return (
      <>
        <span>→ {view.worlds.length > 1 ? `${to} · ${t("World {world}", { world })}` : to}</span>
        {author && (
          <button
            type="button"
            class="quiet"
            onClick={() => command(code, `/students/${author.id}`, { muted: !author.muted }, "PATCH")}
          >
            {author.muted ? t("Unmute") : t("Mute")}
          </button>
        )}
      </>
    );
  }
  return (
    <div class="stack measure">
      <div class="row">
        <Check
          label={t("Students can chat")}
          help={t("They are told that you can read it.")}
          checked={view.plan.chat}
          onChange={(chat) => command(code, "/options", { chat }, "PATCH")}
        />
        {view.worlds.length > 1 && (
          <Select
            label={t("World")}
            value={world}
            options={[everywhere, ...worldOptions(view.worlds.length)]}
            onPick={setWorld}
          />
        )}
        {chat.data?.more && (
          <button type="button" onClick={() => setBefore(chat.data?.messages[0].id)}>
            {t("Older")}
          </button>
        )}
        {before && (
          <button type="button" onClick={() => setBefore(undefined)}>
            {t("Newer")}
          </button>
        )}
      </div>
      {chat.data ? <ChatLog messages={chat.data.messages} note={note} /> : <Pending on={chat} />}
    </div>
  );
}
