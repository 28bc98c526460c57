import { useState } from "preact/hooks";
import { worldOptions } from "../console/progress";
import { Effects } from "../economy/Effects";
import { Figures } from "../economy/Figures";
import { gameTitle, latest } from "../economy/reading";
import { api } from "../lib/api";
import { useHallSize } from "../lib/hall";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { Debrief, Replay } from "../protocol";
import { Link } from "../ui/Link";
import { Page } from "../ui/Page";
import { Pending } from "../ui/Pending";
import { Section } from "../ui/Section";
import { Select } from "../ui/Select";
import { Tabs } from "../ui/Tabs";
import { BenchmarkPanel } from "./BenchmarkPanel";
import { DebriefSheets } from "./DebriefSheets";
import { Player } from "./Player";
import { WhatIf } from "./WhatIf";

/** `base` is the game's address in the API: the lecturer's own, or that of a read-only link. */
export function ReplayPage({ base, back }: { base: string; back?: string }) {
  const [world, setWorld] = useState(1);
  const [tab, setTab] = useState("replay");
  const [large, setLarge] = useState(document.documentElement.classList.contains("hall"));
  useHallSize(large);
  const loaded = useLoad(async () => {
    const path = `${base}/worlds/${world}`;
    const [replay, debrief] = await Promise.all([api<Replay>(`${path}/history`), api<Debrief>(`${path}/debrief`)]);
    return { path, replay, debrief };
  }, world);
  const links = (
    <>
      {back && <Link to={back}>{t("Back to the console")}</Link>}
      <button type="button" class="quiet wide-only" aria-pressed={large} onClick={() => setLarge(!large)}>
        {t("Projector size")}
      </button>
    </>
  );
  if (!loaded.data) {
    return (
      <Page title={t("Replay")} links={links}>
        <h1>{t("Replay")}</h1>
        <Pending on={loaded} />
      </Page>
    );
  }

  const { path, replay, debrief } = loaded.data;
  const { rules, reports } = replay;
  const tabs = [
    { id: "replay", label: t("Replay") },
    { id: "effects", label: t("Who did what") },
    { id: "benchmarks", label: t("Benchmarks") },
    { id: "what-if", label: t("What if") },
    { id: "figures", label: t("Figures") },
    { id: "debrief", label: t("Debrief") },
  ];
  const parts: Record<string, preact.ComponentChild> = {
    replay: <Player replay={replay} large={large} />,
    effects: (
      <Section
        title={t("Who did what to whom")}
        lead={t("Each country's welfare against no intervention, split exactly among the four governments.")}
      >
        <Effects effects={debrief.effects} report={latest(reports)} />
        <small>
          {t(
            "The game is replayed with each of the 16 possible groups of governments acting, and each gets its average contribution (its Shapley value).",
          )}
        </small>
      </Section>
    ),
    benchmarks: <BenchmarkPanel path={path} replay={replay} />,
    "what-if": <WhatIf path={path} replay={replay} large={large} />,
    figures: <Figures reports={reports} rules={rules} />,
    debrief: <DebriefSheets path={path} replay={replay} debrief={debrief} />,
  };
  return (
    <Page title={`${t("Replay")} · ${gameTitle(rules)}`} home={back ? "/console" : "/"} links={links}>
      <div class="row spread no-print replay-head">
        <h1>{gameTitle(rules)}</h1>
        {rules.worlds > 1 && (
          <Select label={t("World")} value={world} options={worldOptions(rules.worlds)} onPick={setWorld} />
        )}
        <Tabs label={t("Sections")} tabs={tabs} current={tab} onPick={setTab} />
      </div>
      <div key={path} class="stack roomy">
        {reports.length < 2 ? <p class="empty">{t("No round of this game has been played.")}</p> : parts[tab]}
      </div>
    </Page>
  );
}
