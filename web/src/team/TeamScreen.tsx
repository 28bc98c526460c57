import { useEffect, useState } from "preact/hooks";
import { Figures } from "../economy/Figures";
import { phaseLabel } from "../economy/reading";
import { catalogue, nameOf } from "../lib/catalogue";
import { useTitle } from "../lib/hooks";
import { t } from "../lib/i18n";
import { notify } from "../lib/notices";
import { serverNow } from "../lib/socket";
import type { TeamView } from "../protocol";
import { Countdown } from "../ui/Countdown";
import { Flag } from "../ui/Flag";
import { Icon } from "../ui/Icon";
import { Offline } from "../ui/Offline";
import { type Tab, Tabs } from "../ui/Tabs";
import { Announcement } from "./Announcement";
import { ChatRoom } from "./ChatRoom";
import { Decide } from "./Decide";
import { Diplomacy } from "./Diplomacy";
import { Overview } from "./Overview";
import { PracticeNotice } from "./PracticeNotice";
import { awaits, reports, revised } from "./store";
import { TeamDialog } from "./TeamDialog";
import { Tour } from "./Tour";
import { openTab, tab } from "./tab";
import { unread } from "./unread";

const LAST_CALL = 30; // seconds before the deadline

export function TeamScreen({ view }: { view: TeamView }) {
  const [showTeam, setShowTeam] = useState(false);
  const { country, rules } = view;
  const asked = view.treaties.filter((treaty) => awaits(treaty, view));
  const tabs = [
    { id: "home", label: t("Overview"), icon: "home" },
    view.phase !== "finished" && { id: "decide", label: t("Decide"), icon: "sliders" },
    { id: "figures", label: t("Figures"), icon: "chart" },
    catalogue.variants[rules.variant].linked && {
      id: "world",
      label: t("World"),
      icon: "globe",
      badge: view.phase === "running" ? asked.length : 0,
    },
    rules.chat && { id: "chat", label: t("Chat"), icon: "chat", badge: unread() },
  ].filter(Boolean) as Tab<string>[];
  const current = tabs.find(({ id }) => id === tab.value) ?? tabs[0];
  useTitle(`${nameOf(country)} · ${phaseLabel(view, rules.rounds)}`);
  // Each tab opens at its top.
  useEffect(() => scrollTo(0, 0), [current.id]);

  const { deadline } = view.clock;
  const unsubmitted = !view.submitted || revised.value;
  useEffect(() => {
    const wait = deadline === null ? -1 : deadline - LAST_CALL - serverNow();
    if (wait < 0 || !unsubmitted) return;
    const timer = setTimeout(() => notify(t("Time is nearly up. Only what you submit is played.")), wait * 1000);
    return () => clearTimeout(timer);
  }, [deadline, unsubmitted]);

  return (
    <div class={`team-screen of-${country} on-${current.id}`}>
      <header class="team-bar">
        <div class="line">
          <div class="identity">
            <h1>
              <Flag country={country} />
            </h1>
            <span class="muted">{phaseLabel(view, rules.rounds)}</span>
          </div>
          <div class="standing">
            {view.phase === "running" &&
              (view.submitted && !revised.value ? (
                <span class="pill done">
                  <Icon name="check" /> {t("Submitted")}
                </span>
              ) : (
                <span class="pill open">{view.submitted ? t("Changes not sent") : t("Not submitted")}</span>
              ))}
            <Countdown clock={view.clock} />
          </div>
          <Tabs kind="dock" label={t("Sections")} tabs={tabs} current={current.id} onPick={openTab} />
          <button type="button" class="team-button" onClick={() => setShowTeam(true)}>
            <Icon name="people" />
            {t("Team")}
          </button>
        </div>
        <Offline />
      </header>
      <main class="stack roomy" aria-label={current.label}>
        <Announcement view={view} />
        {view.practice && current.id === "home" && <PracticeNotice view={view} />}
        <Tour view={view} />
        {view.stuck && (
          <p class="notice bad" role="alert">
            {t(
              "With these decisions the economy has no equilibrium. They are kept: try a milder policy, or wait for the lecturer.",
            )}
          </p>
        )}
        {current.id === "home" && <Overview view={view} reports={reports.value} />}
        {current.id === "decide" && <Decide view={view} />}
        {current.id === "figures" && <Figures reports={reports.value} rules={rules} own={country} />}
        {current.id === "world" && <Diplomacy view={view} />}
        {current.id === "chat" && <ChatRoom view={view} />}
      </main>
      {showTeam && <TeamDialog view={view} onClose={() => setShowTeam(false)} />}
    </div>
  );
}
