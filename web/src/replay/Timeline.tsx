import { movesOf, yearLabel } from "../economy/reading";
import { COUNTRIES } from "../lib/catalogue";
import { say, t } from "../lib/i18n";
import type { Report } from "../protocol";
import { Icon } from "../ui/Icon";

/** A slider through the years. Under each are its shocks and treaties, and a dot for each government that moved. */
export function Timeline({
  reports,
  round,
  onPick,
}: {
  reports: Report[];
  round: number;
  onPick: (round: number) => void;
}) {
  return (
    <div class="timeline" style={{ "--years": reports.length }}>
      <input
        type="range"
        aria-label={t("Year")}
        aria-valuetext={yearLabel(reports[round])}
        min={0}
        max={reports.length - 1}
        value={round}
        onInput={(event) => onPick(event.currentTarget.valueAsNumber)}
      />
      <ol aria-hidden="true">
        {reports.map((report) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the slider above does the same by keyboard
          <li
            key={report.round}
            class={report.round === round ? "now" : ""}
            title={report.news.map(({ text }) => say(text)).join("\n")}
            onClick={() => onPick(report.round)}
          >
            <span>{report.round}</span>
            <span>
              {COUNTRIES.filter((country) => movesOf(reports, report.round, country).length).map((country) => (
                <i key={country} class={`of-${country}`} />
              ))}
            </span>
            <span>
              {report.news.some(({ kind }) => kind === "shock") && <Icon name="bolt" />}
              {report.news.some(({ kind }) => kind === "treaty") && <Icon name="pen" />}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
