import { goalLabel } from "../economy/reading";
import { catalogue } from "../lib/catalogue";
import { figureText } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { ProjectorView } from "../protocol";
import { useHistory } from "./history";

/** Where all four countries stand before the first round, beside the goals. */
export function StartingPoint({ view }: { view: ProjectorView }) {
  const start = useHistory(view.code, view.worlds[0]).data?.reports[0].countries.A;
  if (!start) return null;
  return (
    <dl class="starting-point">
      {Object.entries(catalogue.goals).map(([goal, figure]) => (
        <div key={goal}>
          <dt>{tr(catalogue.figures[figure].label)}</dt>
          <dd>
            <strong>{figureText(figure, start.figures[figure])}</strong>
            <small>{t("aim: {aim}", { aim: goalLabel(goal, view.rules) })}</small>
          </dd>
        </div>
      ))}
    </dl>
  );
}
