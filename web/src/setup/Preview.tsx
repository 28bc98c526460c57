import { FigureChart, measure } from "../economy/FigureChart";
import { latest } from "../economy/reading";
import { api } from "../lib/api";
import { COUNTRIES } from "../lib/catalogue";
import { fixed } from "../lib/format";
import { useLoad } from "../lib/hooks";
import { say, t } from "../lib/i18n";
import type { OtherHistory, Plan } from "../protocol";
import { Pending } from "../ui/Pending";
import { Problem } from "../ui/Problem";
import { Section } from "../ui/Section";

export function Preview({ plan }: { plan: Plan }) {
  const body = { ...plan, title: "" };
  const path = useLoad(() => api<OtherHistory>("/settings/preview", { body }), JSON.stringify(body), 150);
  if (!path.data) return path.error ? <Problem error={path.error} /> : <Pending />;
  const { reports, breakdown } = path.data;
  const alike = plan.shocks.every(({ country }) => !country);
  const welfare = (alike ? COUNTRIES.slice(0, 1) : COUNTRIES)
    .map((country) => fixed(latest(reports).countries[country].welfare))
    .join(" / ");
  return (
    <Section
      title={t("If nobody does anything")}
      lead={breakdown ? undefined : t("Welfare goes from 100 to {welfare}.", { welfare })}
    >
      {breakdown && <p class="notice bad">{say(breakdown)}</p>}
      <div class="charts small">
        {["unemployment", "inflation", "growth", "welfare"].map((figure) => (
          <FigureChart
            key={figure}
            figure={figure}
            reports={reports}
            rules={plan}
            series={
              alike
                ? [{ label: t("All"), colour: "ink", values: reports.map((report) => measure(report, "A", figure)) }]
                : undefined
            }
            terse
          />
        ))}
      </div>
    </Section>
  );
}
