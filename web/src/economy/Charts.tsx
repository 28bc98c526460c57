import { type Country, catalogue } from "../lib/catalogue";
import { t } from "../lib/i18n";
import type { Report, Rules } from "../protocol";
import { FigureChart } from "./FigureChart";

export function Charts({ reports, rules, own }: { reports: Report[]; rules: Rules; own?: Country }) {
  const goals = Object.values(catalogue.goals);
  const rest = Object.keys(catalogue.figures).filter(
    (name) =>
      !goals.includes(name) && (catalogue.variants[rules.variant].money || !["interest", "payments"].includes(name)),
  );
  return (
    <>
      <p class="muted">
        {t(
          "A grey line marks each goal. The shaded years come after the last round: your policy stays in place, and they still count.",
        )}
      </p>
      <div class="charts">
        {["welfare", ...goals, ...rest].map((figure) => (
          <FigureChart key={figure} figure={figure} reports={reports} rules={rules} own={own} />
        ))}
      </div>
    </>
  );
}
