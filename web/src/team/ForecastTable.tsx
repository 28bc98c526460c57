import { useEffect, useRef, useState } from "preact/hooks";
import { catalogue } from "../lib/catalogue";
import { fixed, mood, rounded, signed, sum } from "../lib/format";
import { t } from "../lib/i18n";
import { offline } from "../lib/socket";
import type { Forecast, ForecastYear, TeamView } from "../protocol";
import { Icon } from "../ui/Icon";
import { decision, send } from "./store";

const PAUSE = 200; // milliseconds between forecasts while a slider is moving

function verdict(gain: number): string {
  const points = fixed(Math.abs(gain));
  if (!rounded(gain)) return t("the same as no change");
  return gain > 0
    ? t("{points} pts better than no change", { points })
    : t("{points} pts worse than no change", { points });
}

export function ForecastTable({ view }: { view: TeamView }) {
  const [open, setOpen] = useState(innerHeight > 560);
  const [result, setResult] = useState<{ of: string; forecast?: Forecast; problem?: string }>();
  const [busy, setBusy] = useState(false);
  const askedAt = useRef(0);
  const { forecast_limit: limit, forecast_years: years } = view.rules;
  const question = JSON.stringify([
    decision.value,
    years,
    view.news.length,
    view.treaties.map(({ id, since }) => [id, since]),
    offline.value,
  ]);
  const stale = result?.of !== question;

  async function ask() {
    setBusy(true);
    askedAt.current = Date.now();
    try {
      const { forecast } = await send<{ forecast: Forecast }>("forecast", {
        round: view.round,
        decisions: decision.value,
      });
      setResult({ of: question, forecast });
    } catch (error) {
      setResult({ of: question, problem: (error as Error).message });
    }
    setBusy(false);
  }
  useEffect(() => {
    if (limit !== null || busy || !stale) return;
    const timer = setTimeout(ask, Math.max(askedAt.current + PAUSE - Date.now(), 0));
    return () => clearTimeout(timer);
  });

  const { drafted = [], unchanged = [] } = result?.forecast ?? {};
  const total = (path: ForecastYear[]) => sum(path.map(({ points }) => points));
  const comparable = drafted.length > 0 && drafted.length === unchanged.length;
  const gain = total(drafted) - total(unchanged);
  const heads: Record<string, string> = {
    growth: t("Growth"),
    unemployment: t("Jobless"),
    inflation: t("Inflation"),
    current_account: t("Curr. acc."),
  };
  const figures = Object.values(catalogue.goals);
  function arrow(year: number, figure: string) {
    const change =
      rounded(drafted[year].figures[figure]) -
      rounded(unchanged[year]?.figures[figure] ?? drafted[year].figures[figure]);
    return change > 0 ? "▴" : change < 0 ? "▾" : "";
  }

  return (
    <section class={stale && limit !== null ? "forecast stale" : "forecast"} aria-label={t("Forecast")}>
      <button type="button" class="fold" aria-expanded={open} onClick={() => setOpen(!open)}>
        <strong>{t("Forecast")}</strong>
        <span class={mood(gain)}>{comparable && verdict(gain)}</span>
        <Icon name={open ? "down" : "up"} />
      </button>
      {open && drafted.length > 0 && (
        <table>
          <thead>
            <tr>
              <th scope="col">{t("Round")}</th>
              {figures.map((figure) => (
                <th key={figure} scope="col">
                  {heads[figure]}
                </th>
              ))}
              <th scope="col">{t("Points")}</th>
            </tr>
          </thead>
          <tbody>
            {drafted.map((year, index) => (
              <tr key={year.round}>
                <th scope="row">{year.round}</th>
                {figures.map((figure) => (
                  <td key={figure}>
                    {fixed(year.figures[figure])}
                    <span class="arrow" aria-hidden="true">
                      {arrow(index, figure)}
                    </span>
                  </td>
                ))}
                <td class={mood(year.points)}>{signed(year.points)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {open && <small class="assumption">{t("In %, if the others stand still. ▴▾ is your effect.")}</small>}
      {result?.forecast && drafted.length < years && (
        <small class="problem">{t("This policy leads to a year without an equilibrium.")}</small>
      )}
      {result?.problem && !offline.value && <small class="problem">{result.problem}</small>}
      {open && limit !== null && (
        <button
          type="button"
          disabled={view.forecasts_used >= limit || !stale}
          aria-busy={busy}
          onClick={() => busy || ask()}
        >
          {t("Run forecast ({left} left)", { left: Math.max(limit - view.forecasts_used, 0) })}
        </button>
      )}
    </section>
  );
}
