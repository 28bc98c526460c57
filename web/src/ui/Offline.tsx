import { t } from "../lib/i18n";
import { offline } from "../lib/socket";

export function Offline() {
  return (
    <div role="status">
      {offline.value && <p class="offline">{t("No connection. Reconnecting… What was submitted is safe.")}</p>}
    </div>
  );
}
