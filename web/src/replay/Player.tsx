import { useCallback, useState } from "preact/hooks";
import { Bots } from "../economy/Bots";
import { Decisions } from "../economy/Decisions";
import { FigureChart } from "../economy/FigureChart";
import { Headlines } from "../economy/Headlines";
import { Ranking } from "../economy/Ranking";
import { goalTabs, placesIn, yearLabel } from "../economy/reading";
import { WorldMap } from "../economy/WorldMap";
import { catalogue } from "../lib/catalogue";
import { useInterval } from "../lib/hooks";
import { t, tr } from "../lib/i18n";
import type { Replay } from "../protocol";
import { Icon } from "../ui/Icon";
import { Tabs } from "../ui/Tabs";
import { Timeline } from "./Timeline";

const MILLISECONDS_PER_YEAR = 3500;

export function Player({ replay: { reports, rules, bots }, large }: { replay: Replay; large: boolean }) {
  const last = reports.length - 1;
  const [round, setRound] = useState(0);
  const [playing, setPlaying] = useState(false);
  const [picked, setShown] = useState("goals");
  const running = playing && round < last;
  useInterval(
    useCallback(() => setRound((at) => at + 1), []),
    running ? MILLISECONDS_PER_YEAR : null,
  );
  function toggle() {
    if (!running) setRound(round < last ? round + 1 : 0);
    setPlaying(!running);
  }
  function scrub(to: number) {
    setPlaying(false);
    setRound(to);
  }
  const report = reports[round];
  const views = [
    ...(large ? goalTabs() : [{ id: "goals", label: t("The four goals") }]),
    { id: "welfare", label: t("Welfare") },
    ...(catalogue.variants[rules.variant].linked ? [{ id: "trade", label: t("Trade") }] : []),
  ];
  const shown = (views.find(({ id }) => id === picked) ?? views[0]).id;
  // The axis shows the whole game from the start, so the lines grow along it.
  const span = {
    ...rules,
    rounds: reports.filter(({ legacy }) => !legacy).length - 1,
    legacy: reports.filter(({ legacy }) => legacy).length,
  };
  const chart = (figure: string) => (
    <FigureChart key={figure} figure={figure} reports={reports.slice(0, round + 1)} rules={span} terse />
  );

  return (
    <div class="stack player">
      <div class="row transport">
        <button type="button" class="primary" onClick={toggle}>
          <Icon name={running ? "pause" : "play"} /> {running ? t("Pause") : t("Play")}
        </button>
        <Timeline reports={reports} round={round} onPick={scrub} />
      </div>
      <div class="columns">
        <div class="stack">
          <h2 aria-live="polite">{yearLabel(report)}</h2>
          {round === 0 && <p class="lead">{tr(catalogue.scenarios[rules.scenario].help)}</p>}
          <Ranking places={placesIn(report)} />
          <Headlines news={report.news} />
          {report.legacy && (
            <p class="muted">
              {t("Nobody decides any more. The last policies stay in place, and welfare keeps counting.")}
            </p>
          )}
          {round > 0 && !report.legacy && <Decisions reports={reports} round={round} most={large ? 2 : 4} />}
          {round === 0 && <Bots bots={bots} />}
          {round === 0 && (
            <small>
              {t("Under the slider, a dot is a government that changed its policy, a bolt a shock and a pen a treaty.")}
            </small>
          )}
        </div>
        <div class="stack tight">
          <Tabs kind="pills" label={t("Charts")} tabs={views} current={shown} onPick={setShown} />
          {shown === "goals" && <div class="charts small">{Object.values(catalogue.goals).map(chart)}</div>}
          {shown !== "goals" && shown !== "trade" && <div class="tall">{chart(shown)}</div>}
          {shown === "trade" && <WorldMap report={report} treaties={report.treaties} />}
        </div>
      </div>
    </div>
  );
}
