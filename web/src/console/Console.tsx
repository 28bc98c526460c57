import { useState } from "preact/hooks";
import { gameTitle } from "../economy/reading";
import { t } from "../lib/i18n";
import type { ConsoleView } from "../protocol";
import { Icon } from "../ui/Icon";
import { Pending } from "../ui/Pending";
import { Tabs } from "../ui/Tabs";
import { Applicants } from "./Applicants";
import { ChatPanel } from "./ChatPanel";
import { Controls } from "./Controls";
import { Economy } from "./Economy";
import { Exports } from "./Exports";
import { Invitation } from "./Invitation";
import { LecturerPage } from "./LecturerPage";
import { Newsroom } from "./Newsroom";
import { OptionsPanel } from "./OptionsPanel";
import { Outcome } from "./Outcome";
import { useLiveView } from "./store";
import { Teams } from "./Teams";

export function Console({ code }: { code: string }) {
  const live = useLiveView<ConsoleView>(code, "console");
  const [tab, setTab] = useState("teams");
  const view = live.data;
  if (!view) {
    return (
      <LecturerPage title={code}>
        <h1>{code}</h1>
        <Pending on={live} />
      </LecturerPage>
    );
  }
  const tabs = [
    { id: "teams", label: t("Teams") },
    { id: "economy", label: t("Economy") },
    { id: "news", label: t("Shocks and news") },
    { id: "chat", label: t("Chat") },
    { id: "options", label: t("Options") },
    { id: "exports", label: t("Export and share") },
  ];
  return (
    <LecturerPage title={`${code} · ${gameTitle(view.rules)}`}>
      <div class="row spread">
        <div>
          <p class="kicker">{t("Game {code}", { code })}</p>
          <h1>{gameTitle(view.rules)}</h1>
        </div>
        <a class="button" href={`/console/${code}/projector`} target="_blank" rel="noopener">
          <Icon name="screen" /> {t("Open the projector")}
        </a>
      </div>
      <Controls view={view} />
      <Applicants view={view} />
      {view.phase === "lobby" && <Invitation view={view} />}
      {view.phase === "finished" && <Outcome view={view} />}
      <Tabs label={t("Sections")} tabs={tabs} current={tab} onPick={setTab} />
      {tab === "teams" && <Teams view={view} />}
      {tab === "economy" && <Economy view={view} />}
      {tab === "news" && <Newsroom view={view} />}
      {tab === "chat" && <ChatPanel view={view} changes={live.changes} />}
      {tab === "options" && <OptionsPanel view={view} />}
      {tab === "exports" && <Exports view={view} changes={live.changes} />}
    </LecturerPage>
  );
}
