import type { Decision } from "../lib/catalogue";
import { instrumentLabel, valueText } from "../lib/format";
import { t } from "../lib/i18n";
import { Icon } from "../ui/Icon";

/** What a treaty takes out of this team's hands. */
export function Obligations({ locks }: { locks: Decision }) {
  return (
    <ul class="chips" aria-label={t("What it locks for you")}>
      <li class="bare">{t("Locks your:")}</li>
      {Object.entries(locks)
        .filter(([name]) => name !== "currency_area")
        .map(([name, value]) => (
          <li key={name}>
            <Icon name="lock" /> {instrumentLabel(name)} <b>{valueText(name, value)}</b>
          </li>
        ))}
    </ul>
  );
}
