import { useState } from "preact/hooks";
import { duration } from "../lib/format";
import { useInterval } from "../lib/hooks";
import { t } from "../lib/i18n";
import { serverNow } from "../lib/socket";
import type { Clock } from "../protocol";
import { Icon } from "./Icon";

export function Countdown({ clock }: { clock: Clock }) {
  const [, redraw] = useState(0);
  useInterval(() => redraw(Date.now()), clock.deadline === null ? null : 250);
  const left = clock.deadline === null ? clock.remaining : clock.deadline - serverNow();
  if (left === null) return null;
  const paused = clock.deadline === null;
  return (
    <span class={!paused && left < 30 ? "countdown urgent" : "countdown"} role="timer">
      <Icon name={paused ? "pause" : "clock"} />
      <span class="unseen">{paused ? t("Paused, with time left:") : t("Time left:")}</span>
      {duration(left)}
    </span>
  );
}
