import { t } from "../lib/i18n";
import { Icon } from "./Icon";

export function FullScreen() {
  if (!document.fullscreenEnabled) return null;
  const toggle = () =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  return (
    <button type="button" class="icon" aria-label={t("Full screen")} title={t("Full screen")} onClick={toggle}>
      <Icon name="screen" />
    </button>
  );
}
