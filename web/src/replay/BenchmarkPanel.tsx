import { useState } from "preact/hooks";
import { CountryHeads } from "../economy/CountryHeads";
import { FigureChart, NO_INTERVENTION } from "../economy/FigureChart";
import { api } from "../lib/api";
import { COUNTRIES } from "../lib/catalogue";
import { fixed, sum } from "../lib/format";
import { useInterval, useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { Replay, Search } from "../protocol";
import { Pending } from "../ui/Pending";
import { Scroller } from "../ui/Scroller";
import { Section } from "../ui/Section";
import { Tabs } from "../ui/Tabs";
import { AveragePolicies } from "./AveragePolicies";

const average = (welfare: Record<string, number>) => sum(Object.values(welfare)) / COUNTRIES.length;

export function BenchmarkPanel({ path, replay, bare }: { path: string; replay: Replay; bare?: boolean }) {
  const search = useLoad(() => api<Search>(`${path}/benchmarks`), path);
  useInterval(search.reload, search.data && !search.data.benchmarks ? 600 : null);
  const [part, setPart] = useState("welfare");
  const parts = [
    { id: "welfare", label: t("Welfare") },
    { id: "policies", label: t("Policies") },
  ];
  const found = search.data?.benchmarks;
  const title = t("The class beside three benchmarks");
  if (!found) {
    return (
      <Section title={title}>
        {search.data ? (
          <label class="empty stack tight">
            {t("Searching for the best policies…")}
            <progress value={search.data.progress} />
          </label>
        ) : (
          <Pending on={search} />
        )}
      </Section>
    );
  }

  const played = replay.reports.map(({ countries }) =>
    Object.fromEntries(COUNTRIES.map((country) => [country, countries[country].welfare])),
  );
  const paths = [
    {
      label: t("Full cooperation"),
      help: t("All four aim for the highest total."),
      found: found.cooperative,
      colour: "ink",
      dash: [9, 4],
    },
    {
      label: t("Each for itself"),
      help: t("Each does its best, given what the others do."),
      found: found.selfish,
      colour: "muted",
      dash: [4, 4],
    },
    { label: t("This class"), help: "", found: { welfare: played, settled: true }, colour: "ink", width: 4 },
    { label: t("No intervention"), help: t("Nobody changes anything."), found: found.passive, ...NO_INTERVENTION },
  ];
  return (
    <Section title={title} lead={t("The same economy and the same shocks, governed in other ways.")}>
      <div class={bare ? "" : "columns"}>
        <div class="stack">
          <Scroller label={title}>
            <table>
              <CountryHeads corner={t("Final welfare")} />
              <tbody>
                {paths.map(({ label, help, found }) => (
                  <tr key={label} class={help ? "" : "total"}>
                    <th scope="row">
                      {label} {found?.settled === false && <i>({t("approximate")})</i>}
                      <small>{found ? help : t("No solution")}</small>
                    </th>
                    {COUNTRIES.map((country) => (
                      <td key={country}>{found ? fixed(found.welfare[found.welfare.length - 1][country]) : "–"}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroller>
          <small>
            {t(
              "These governments know every shock in advance and keep the starting exchange-rate regime. A search finds a good plan, not always the best; “approximate” means that it had not settled.",
            )}
          </small>
        </div>
        {!bare && (
          <div class="stack tight">
            <Tabs kind="pills" label={t("Benchmarks")} tabs={parts} current={part} onPick={setPart} />
            {part === "policies" ? (
              <AveragePolicies found={found} replay={replay} />
            ) : (
              <div class="tall">
                <FigureChart
                  figure="welfare"
                  reports={replay.reports}
                  rules={replay.rules}
                  series={paths.map(({ found, help: _, ...line }) => ({
                    ...line,
                    values: found?.welfare.map(average) ?? [],
                  }))}
                  terse
                />
                <small>{t("The average of the four countries.")}</small>
              </div>
            )}
          </div>
        )}
      </div>
    </Section>
  );
}
