import { latest } from "../economy/reading";
import { api } from "../lib/api";
import { nameOf } from "../lib/catalogue";
import { signed } from "../lib/format";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { OtherHistory, Plan, Shock } from "../protocol";

/** Bad news can be good for welfare: in a slump, a cost push brings inflation back to its goal. */
export function ShockEffect({ plan, shock }: { plan: Plan; shock: Shock }) {
  const country = shock.country ?? "A";
  const bodies = [plan.shocks, [...plan.shocks, shock]].map((shocks) => ({ ...plan, title: "", shocks }));
  const effect = useLoad(
    async () => {
      const paths = await Promise.all(bodies.map((body) => api<OtherHistory>("/settings/preview", { body })));
      const [without, hit] = paths.map(({ reports }) => latest(reports).countries[country].welfare);
      return paths.some(({ breakdown }) => breakdown) ? undefined : { country, points: hit - without };
    },
    JSON.stringify(bodies),
    400,
  ).data;
  return (
    <p class="muted" aria-live="polite">
      {effect &&
        t("If nobody intervened, this would change the final welfare of {country} by {points}.", {
          country: nameOf(effect.country),
          points: signed(effect.points),
        })}
    </p>
  );
}
