import { useState } from "preact/hooks";
import { CountryHeads } from "../economy/CountryHeads";
import { FigureChart, measure } from "../economy/FigureChart";
import { goalTabs, latest } from "../economy/reading";
import { api } from "../lib/api";
import { COUNTRIES, type Country, catalogue, nameOf } from "../lib/catalogue";
import { fixed, instrumentLabel, mood, signed, valueText } from "../lib/format";
import { useLoad } from "../lib/hooks";
import { say, t } from "../lib/i18n";
import type { Edit, OtherHistory, Replay } from "../protocol";
import { Problem } from "../ui/Problem";
import { Scroller } from "../ui/Scroller";
import { Tabs } from "../ui/Tabs";
import { EditPicker } from "./EditPicker";

export function WhatIf({ path, replay: { reports, rules }, large }: { path: string; replay: Replay; large: boolean }) {
  const [edits, setEdits] = useState<Edit[]>([]);
  const [watched, setWatched] = useState<Country>("A");
  const [goal, setGoal] = useState("unemployment");
  const figures = ["welfare", ...(large ? [goal] : [...Object.values(catalogue.goals), "exchange"])];
  const other = useLoad(
    async () => (edits.length ? api<OtherHistory>(`${path}/what-if`, { body: { edits } }) : undefined),
    JSON.stringify(edits),
    200,
  );
  const imagined = other.data?.reports ?? reports;
  const [real, end] = [reports[imagined.length - 1] ?? latest(reports), latest(imagined)];
  const line = (history: typeof reports, figure: string) => history.map((report) => measure(report, watched, figure));

  return (
    <div class="what-if">
      <div class="stack">
        <p class="muted">
          {t("Change any decision. Everything else is decided as it was, and the real game is untouched.")}
        </p>
        <EditPicker
          real={reports}
          imagined={imagined}
          variant={rules.variant}
          edits={edits}
          onChange={setEdits}
          onCountry={setWatched}
        />
        {edits.map((edit) => (
          <div key={`${edit.round}${edit.country}${edit.instrument}`} class="row spread">
            <small>{`${t("Round {round}", { round: edit.round })} · ${nameOf(edit.country)} · ${instrumentLabel(edit.instrument)} ${valueText(edit.instrument, edit.value)}`}</small>
            <button type="button" class="quiet" onClick={() => setEdits(edits.filter((each) => each !== edit))}>
              {t("Remove")}
            </button>
          </div>
        ))}
        <Problem error={other.error} />
        {other.data?.breakdown && <p class="notice bad">{say(other.data.breakdown)}</p>}
      </div>
      <div class="stack">
        <Scroller label={t("Welfare")}>
          <table>
            <CountryHeads corner={t("Welfare")} />
            <tbody>
              {(
                [
                  [t("As played"), real],
                  [t("What if"), end],
                ] as const
              ).map(([label, report]) => (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  {COUNTRIES.map((country) => (
                    <td key={country}>{fixed(report.countries[country].welfare)}</td>
                  ))}
                </tr>
              ))}
              <tr class="total">
                <th scope="row">{t("Difference")}</th>
                {COUNTRIES.map((country) => {
                  const change = end.countries[country].welfare - real.countries[country].welfare;
                  return (
                    <td key={country} class={mood(change)}>
                      {signed(change)}
                    </td>
                  );
                })}
              </tr>
            </tbody>
          </table>
        </Scroller>
        <Tabs
          kind="pills"
          label={t("Country")}
          tabs={COUNTRIES.map((id) => ({ id, label: nameOf(id) }))}
          current={watched}
          onPick={setWatched}
        />
        {large && <Tabs kind="pills" label={t("Charts")} tabs={goalTabs()} current={goal} onPick={setGoal} />}
        <div class="charts small">
          {figures.map((figure) => (
            <FigureChart
              key={figure}
              figure={figure}
              reports={reports}
              rules={rules}
              series={[
                { label: t("As played"), colour: watched, width: 3, values: line(reports, figure) },
                { label: t("What if"), colour: "ink", dash: [6, 4], values: line(imagined, figure) },
              ]}
              terse
            />
          ))}
        </div>
      </div>
    </div>
  );
}
