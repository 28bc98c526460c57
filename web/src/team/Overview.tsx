import { Briefing } from "../economy/Briefing";
import { FigureChart } from "../economy/FigureChart";
import { Governments } from "../economy/Governments";
import { Headlines } from "../economy/Headlines";
import { Moves } from "../economy/Moves";
import { Ranking } from "../economy/Ranking";
import { assignmentText, latest, legacyText, placesIn } from "../economy/reading";
import { Scoreboard } from "../economy/Scoreboard";
import { Winner } from "../economy/Winner";
import { catalogue, othersThan } from "../lib/catalogue";
import { t, tr } from "../lib/i18n";
import { attempt } from "../lib/notices";
import type { Report, TeamView } from "../protocol";
import { Flag } from "../ui/Flag";
import { Section } from "../ui/Section";
import { AllWorlds } from "./AllWorlds";
import { Members } from "./Members";
import { OwnEffects } from "./OwnEffects";
import { send, unplayedIn } from "./store";
import { openTab } from "./tab";

export function Overview({ view, reports }: { view: TeamView; reports: Report[] }) {
  const { country, rules, phase } = view;
  const report = latest(reports);
  const played = latest(reports.filter(({ legacy }) => !legacy));
  const scenario = catalogue.scenarios[rules.scenario];
  return (
    <>
      {view.winners && <Winner report={report} winners={view.winners} />}
      <div class="columns">
        <div class="stack roomy">
          {phase === "lobby" && (
            <Section
              title={t("You are in")}
              lead={t("The game begins when the lecturer starts it. Meanwhile, look around.")}
            >
              <Members team={view.team} />
              <p>
                <button type="button" class="quiet" onClick={() => attempt(() => send("leave", {}))}>
                  {t("Leave this team")}
                </button>
              </p>
            </Section>
          )}
          {unplayedIn.value === played.round && (
            <p class="notice">
              {t("Round {round} closed before your last changes were submitted. They were not played.", {
                round: played.round,
              })}
            </p>
          )}
          <Headlines news={view.news} />
          <Scoreboard reports={reports} rules={rules} country={country} />
          {report.legacy && <p class="muted">{legacyText(rules)}</p>}
          {phase === "running" && !view.submitted && (
            <button type="button" class="primary large" onClick={() => openTab("decide")}>
              {t("Decide round {round}", { round: view.round })}
            </button>
          )}
          {played.round === 0 ? (
            <Section title={tr(scenario.label)}>
              <p class="lead">{`${tr(scenario.help)} ${assignmentText(rules.assignment)}`}</p>
            </Section>
          ) : (
            <Section title={t("What happened in round {round}", { round: played.round })}>
              <Headlines news={played.news} />
              <Moves reports={reports} round={played.round} country={country} lead={t("Your decisions:")} />
              <Briefing before={reports[played.round - 1]} report={played} country={country} />
            </Section>
          )}
          {phase === "finished" && played.round > 0 && <OwnEffects view={view} report={report} />}
        </div>
        <div class="stack roomy">
          {phase !== "finished" && (
            <Section title={phase === "lobby" ? t("The four teams") : t("This round")}>
              <Governments world={view} />
            </Section>
          )}
          {report.round > 0 && (
            <Section title={t("Ranking")}>
              <Ranking places={placesIn(report, view.world)} own={view} />
              <FigureChart figure="welfare" reports={reports} rules={rules} own={country} terse />
              {rules.worlds > 1 && <AllWorlds view={view} />}
            </Section>
          )}
          {played.round > 0 && (
            <Section title={t("What the others did")}>
              {othersThan(country).map((other) => (
                <div key={other} class="stack tight">
                  <Flag country={other} />
                  <Moves reports={reports} round={played.round} country={other} />
                </div>
              ))}
            </Section>
          )}
        </div>
      </div>
    </>
  );
}
