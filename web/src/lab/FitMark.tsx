import { t } from "../lib/i18n";
import type { Cell } from "../protocol";
import { Icon } from "../ui/Icon";

/** How our figure agrees with the printed one, by shape and by word. */
export function FitMark({ fit, spelled }: { fit: NonNullable<Cell["fit"]>; spelled?: boolean }) {
  const word = { close: t("close"), near: t("near"), miss: t("missed") }[fit];
  return (
    <span class={`fit ${fit}`}>
      {fit === "near" ? <b aria-hidden="true">≈</b> : <Icon name={fit === "close" ? "check" : "close"} />}
      <span class={spelled ? undefined : "unseen"}>{word}</span>
    </span>
  );
}
