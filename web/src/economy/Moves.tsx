import { useState } from "preact/hooks";
import { type Country, catalogue, type Value } from "../lib/catalogue";
import { instrumentLabel, valueText } from "../lib/format";
import { t } from "../lib/i18n";
import type { Report } from "../protocol";
import { movesOf, sourceLabel } from "./reading";

interface Props {
  reports: Report[];
  round: number;
  country: Country;
  /** How many to show until the rest are asked for. */
  most?: number;
  lead?: string;
}

/** What one government changed in one round, the largest moves first. */
export function Moves({ reports, round, country, most = 6, lead }: Props) {
  const [all, setAll] = useState(false);
  function size([name, value]: [string, Value]): number {
    const { drastic, one_off, low, high } = catalogue.instruments[name];
    const before = one_off ? 0 : Number(reports[round - 1].countries[country].policy[name]);
    return typeof value === "number" ? Math.abs(value - before) / (drastic ?? high - low) : Number.MAX_VALUE;
  }
  const moves = movesOf(reports, round, country).sort((a, b) => size(b) - size(a));
  const hidden = all ? 0 : Math.max(moves.length - most, 0);
  const source = sourceLabel(reports[round].countries[country].source);
  return (
    <ul class="chips">
      {lead && <li class="bare">{lead}</li>}
      {moves.slice(0, moves.length - hidden).map(([name, value]) => (
        <li key={name}>
          {instrumentLabel(name)} <b>{valueText(name, value)}</b>
        </li>
      ))}
      {hidden > 0 && (
        <li class="bare more">
          <button type="button" class="quiet" onClick={() => setAll(true)}>
            {t("{count} more", { count: hidden })}
          </button>
        </li>
      )}
      {!moves.length && <li class="bare">{t("No change")}</li>}
      {source && <li class="bare">({source})</li>}
    </ul>
  );
}
