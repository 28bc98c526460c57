import type { Loaded } from "../lib/hooks";
import { t } from "../lib/i18n";

/** Stands in for something that is still loading, or could not be loaded. */
export function Pending({ on }: { on?: Loaded<unknown> }) {
  if (!on?.error) {
    return (
      <p class="empty waiting" role="status">
        {t("Loading…")}
      </p>
    );
  }
  return (
    <div class="empty stack" role="alert">
      <p>{on.error.message}</p>
      <p>
        <button type="button" onClick={on.reload}>
          {t("Try again")}
        </button>
      </p>
    </div>
  );
}
