/** A student's view of the game, kept in step with the server. */
import { batch, computed, signal } from "@preact/signals";
import type { Socket } from "socket.io-client";
import { decisionOf } from "../economy/Levers";
import { latest, pointsOf, yearLabel } from "../economy/reading";
import { api, type Refusal, type RefusalBody, refusalFrom, unreachable } from "../lib/api";
import type { Decision, Value } from "../lib/catalogue";
import { fixed, signed } from "../lib/format";
import { t } from "../lib/i18n";
import { notify, spoken } from "../lib/notices";
import { connect, serverNow, setServerTime } from "../lib/socket";
import type { Chat, ChatMessage, History, Report, SeatView, TeamView, TreatyView } from "../protocol";
import { openTab, tab } from "./tab";

export const seat = signal<SeatView | null>(null);
export const state = signal<TeamView | null>(null);
export const reports = signal<Report[]>([]);
export const messages = signal<ChatMessage[]>([]);
/** The last round that closed while this team had changes that it had not submitted. */
export const unplayedIn = signal<number | null>(null);

/** Edits that the server has not confirmed yet. Null takes an instrument back. */
const unsent = signal<Record<string, Value | null>>({});

export const draft = computed((): Decision => {
  const merged = Object.entries({ ...state.value?.draft, ...unsent.value });
  return Object.fromEntries(merged.filter((entry): entry is [string, Value] => entry[1] !== null));
});
export const decision = computed(() => decisionOf(state.value?.levers ?? [], draft.value));
export const revised = computed(() => {
  const view = state.value;
  return (
    !!view?.submitted &&
    JSON.stringify(decisionOf(view.levers, view.submitted.decision)) !== JSON.stringify(decision.value)
  );
});

let socket: Socket | undefined;
let token = "";
let sequence = 0;
let draftTimer = 0;
let historyOf = "";

export const fetchOwn = <Answer>(what: string) => api<Answer>(`/play/${what}`, { token });

export function open(own: string, onRemoved: () => void): () => void {
  token = own;
  const opened = connect({ token }, onRemoved);
  socket = opened;
  opened.on("removed", onRemoved);
  opened.on("state", receive);
  opened.on("seat", (view: SeatView) => {
    seat.value = view;
    if (!view.waiting) loadChat();
  });
  opened.on("chat", (message: ChatMessage) => addMessages([message]));
  opened.on("connect", sendDraft);
  return () => {
    opened.disconnect();
    historyOf = "";
    batch(() => {
      seat.value = state.value = unplayedIn.value = null;
      reports.value = messages.value = [];
      unsent.value = {};
    });
  };
}

/** Nothing is queued while offline: a decision that arrived minutes late could overwrite a teammate's. */
export async function send<Answer>(event: string, body: object): Promise<Answer> {
  if (!socket?.connected) throw unreachable();
  const answer: Answer | RefusalBody = await socket
    .timeout(15000)
    .emitWithAck(event, body)
    .catch(() => Promise.reject(unreachable()));
  if (answer && typeof answer === "object" && "error" in answer) throw refusalFrom(answer as RefusalBody);
  return answer as Answer;
}

function inRound(): { round: number | undefined; sequence: number } {
  sequence = Math.max(sequence + 0.001, serverNow());
  return { round: state.value?.round, sequence };
}

export function edit(name: string, value: Value | null): void {
  unsent.value = { ...unsent.value, [name]: value };
  clearTimeout(draftTimer);
  draftTimer = setTimeout(sendDraft, 200);
}

async function sendDraft(): Promise<void> {
  const sent = unsent.value;
  if (!Object.keys(sent).length) return;
  try {
    await send("draft", { ...inRound(), decisions: sent });
    return settleWithNextState(sent);
  } catch (error) {
    const { code, message } = error as Refusal;
    if (code === "offline") return;
    if (!["round_closed", "game_over", "overtaken"].includes(code)) notify(message, true);
  }
  settle(sent);
}

function settle(sent: Record<string, Value | null>): void {
  unsent.value = Object.fromEntries(Object.entries(unsent.value).filter(([name, value]) => sent[name] !== value));
}

/** The state that shows a change follows its acknowledgement. Until then the edit stays on top, so no slider jumps. */
function settleWithNextState(sent: Record<string, Value | null>): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      clearTimeout(timer);
      socket?.off("state", done);
      settle(sent);
      resolve();
    };
    const timer = setTimeout(done, 3000);
    socket?.on("state", done);
  });
}

export async function submit(): Promise<void> {
  clearTimeout(draftTimer);
  const sent = unsent.value;
  const request = inRound();
  await send("submit_draft", { ...request, decisions: sent });
  if (state.value?.round === request.round) await settleWithNextState(sent);
}

export const withdraw = () => send("withdraw", inRound());

function receive(view: TeamView): void {
  const before = state.value;
  const moved = before?.world !== view.world || before.country !== view.country;
  if (before && view.version < before.version) return;
  setServerTime(view.now);
  batch(() => {
    if (before?.phase === "running" && !moved && view.results?.round === before.round) noteUnplayed(view.results, view);
    state.value = view;
    if (moved || before.round !== view.round || before.edition !== view.edition) {
      unsent.value = {};
      if (before && tab.value === "decide") openTab("home");
    }
    if (moved)
      messages.value = messages.value.filter((m) => m.world === view.world && m.channel.includes(view.country));
    followHistory(view);
  });
  if (before && view.edition > before.edition)
    notify(t("The lecturer has reopened round {round}.", { round: view.round }));
  else if (before?.phase === "lobby" && view.phase === "running") spoken.value = t("The game has started.");
  else if (
    before &&
    view.treaties.some((treaty) => awaits(treaty, view) && !before.treaties.some(({ id }) => id === treaty.id))
  )
    notify(t("A treaty has been proposed to you. See “World”."));
}

export const awaits = (treaty: TreatyView, { country }: TeamView): boolean =>
  treaty.members.includes(country) && !treaty.accepted.includes(country);

function noteUnplayed(results: Report, { country }: TeamView): void {
  const { policy, by_treaty } = results.countries[country];
  const lost = Object.entries(decision.value).some(
    ([name, value]) => policy[name] !== value && !by_treaty.includes(name),
  );
  unplayedIn.value = lost ? results.round : null;
}

/** A new year usually comes with the state. After a gap or an undo, the whole history is fetched. */
function followHistory(view: TeamView): void {
  const current = historyOf === `${view.world}/${view.edition}`;
  if (current && reports.value.length === view.published + 1) return;
  if (current && view.results?.round === reports.value.length) {
    show([...reports.value, view.results], view);
    return;
  }
  fetchOwn<History>("history").then(
    (history) => {
      const now = state.value;
      if (now?.world !== history.world || now.edition !== history.edition) return;
      if (history.reports.length <= now.published) return;
      historyOf = `${history.world}/${history.edition}`;
      show(history.reports, now);
    },
    () => setTimeout(() => state.value && followHistory(state.value), 2000),
  );
}

function show(years: Report[], view: TeamView): void {
  const news = reports.value.length > 0 && years.length > reports.value.length;
  reports.value = years;
  if (!news) return;
  const outcome = latest(years).countries[view.country];
  const values = { year: yearLabel(latest(years)), welfare: fixed(outcome.welfare), points: signed(pointsOf(outcome)) };
  const sentence = t("{year}: the results are in. Welfare is {welfare} ({points}).", values);
  if (tab.value === "home") {
    spoken.value = sentence;
    scrollTo(0, 0);
  } else notify(sentence);
}

function loadChat(): void {
  fetchOwn<Chat>("chat").then(
    (chat) => addMessages(chat.messages),
    () => setTimeout(() => socket?.connected && loadChat(), 5000),
  );
}

function addMessages(added: ChatMessage[]): void {
  const byId = new Map([...messages.value, ...added].map((message) => [message.id, message]));
  messages.value = [...byId.values()].sort((a, b) => a.id - b.id);
}
