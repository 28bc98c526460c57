import { useState } from "preact/hooks";
import { t } from "../lib/i18n";
import { inTab } from "../lib/storage";
import type { TeamView } from "../protocol";
import { Icon } from "../ui/Icon";

/** The lecturer's announcements stay until they are dismissed. */
export function Announcement({ view }: { view: TeamView }) {
  const key = `announcement.${view.code}`;
  const [seen, setSeen] = useState(Number(inTab.get(key)));
  const fresh = view.announcements.filter(
    ({ id, round }) => id > seen && (view.rules.worlds > 1 || round >= view.round - 1),
  );
  if (!fresh.length) return null;
  function dismiss() {
    const last = fresh[fresh.length - 1].id;
    inTab.set(key, String(last));
    setSeen(last);
  }
  return (
    <div class="notice announcement row spread top" role="alert">
      <div>
        <p class="kicker">{t("From the lecturer")}</p>
        {fresh.map(({ id, text }) => (
          <p key={id}>{text}</p>
        ))}
      </div>
      <button type="button" class="icon" aria-label={t("Close")} onClick={dismiss}>
        <Icon name="close" />
      </button>
    </div>
  );
}
