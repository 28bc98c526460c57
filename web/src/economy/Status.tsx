import { t } from "../lib/i18n";
import type { Government, WorldView } from "../protocol";
import { Icon } from "../ui/Icon";

/** Where one government stands in the open round. */
export function Status({ government, phase }: { government: Government; phase: WorldView["phase"] }) {
  const { submitted, students, bot } = government;
  if (phase === "finished") return null;
  if (phase === "running" && submitted) {
    return (
      <span class="pill done">
        <Icon name="check" /> <span>{t("Submitted")}</span>
      </span>
    );
  }
  if (!students && !bot) return <span class="pill empty-seat">{t("Nobody yet")}</span>;
  if (phase === "lobby") return <span class="pill">{bot ? t("Bot") : t("{students} joined", { students })}</span>;
  return <span class="pill">{t("Deciding…")}</span>;
}
