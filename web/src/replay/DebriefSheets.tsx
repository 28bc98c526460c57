import { Bots } from "../economy/Bots";
import { Effects } from "../economy/Effects";
import { FigureChart } from "../economy/FigureChart";
import { Ranking } from "../economy/Ranking";
import { gameTitle, latest, placesIn, yearLabel } from "../economy/reading";
import { Winner } from "../economy/Winner";
import { COUNTRIES } from "../lib/catalogue";
import { say, t } from "../lib/i18n";
import type { Debrief, Replay } from "../protocol";
import { Section } from "../ui/Section";
import { BenchmarkPanel } from "./BenchmarkPanel";
import { TeamSheet } from "./TeamSheet";

export function DebriefSheets({ path, replay, debrief }: { path: string; replay: Replay; debrief: Debrief }) {
  const { reports, rules, winners } = replay;
  const report = latest(reports);
  return (
    <>
      <p class="no-print">
        <button type="button" class="primary" onClick={() => print()}>
          {t("Print")}
        </button>
      </p>
      <article class="sheet stack roomy">
        <p class="kicker">
          {[t("Debrief"), gameTitle(rules), rules.worlds > 1 && t("World {world}", { world: replay.world })]
            .filter(Boolean)
            .join(" · ")}
        </p>
        {winners && <Winner report={report} winners={winners} />}
        <Bots bots={replay.bots} />
        <div class="charts small">
          <Ranking places={placesIn(report)} />
          <FigureChart figure="welfare" reports={reports} rules={rules} terse />
        </div>
        <Section title={t("Turning points")}>
          {!debrief.turning_points.length && (
            <p class="muted">{t("There were none: no decision moved anyone's welfare much.")}</p>
          )}
          <dl class="terms">
            {debrief.turning_points.map(({ round, text }, index) => (
              <div key={`${index}${round}`}>
                <dt>{yearLabel(reports[round])}</dt>
                <dd>{say(text)}</dd>
              </div>
            ))}
          </dl>
        </Section>
        <Section title={t("For discussion")}>
          <ol class="steps">
            {debrief.questions.map((question) => (
              <li key={question.template}>{say(question)}</li>
            ))}
          </ol>
        </Section>
      </article>
      <article class="sheet stack roomy">
        <Section title={t("Who did what to whom")}>
          <Effects effects={debrief.effects} report={report} />
        </Section>
        {winners && <BenchmarkPanel path={path} replay={replay} bare />}
      </article>
      {COUNTRIES.map((country) => (
        <TeamSheet key={country} replay={replay} debrief={debrief} country={country} />
      ))}
    </>
  );
}
