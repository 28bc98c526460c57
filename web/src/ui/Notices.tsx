import { t } from "../lib/i18n";
import { question, spoken, toast } from "../lib/notices";
import { Dialog } from "./Dialog";
import { Icon } from "./Icon";

export function Notices() {
  const asked = question.value;
  const dismiss = () => {
    toast.value = null;
  };
  return (
    <aside aria-label={t("Notices")}>
      <div class="unseen" aria-live="polite">
        {spoken.value}
      </div>
      <div class="toasts" role="status">
        {toast.value && (
          <div class={toast.value.bad ? "toast bad" : "toast"}>
            <span>{toast.value.text}</span>
            <button type="button" class="icon" aria-label={t("Close")} onClick={dismiss}>
              <Icon name="close" />
            </button>
          </div>
        )}
      </div>
      {asked && (
        <Dialog title={asked.title} onClose={() => asked.settle(false)}>
          <p>{asked.text}</p>
          <div class="row end">
            <button type="button" onClick={() => asked.settle(false)}>
              {t("Cancel")}
            </button>
            <button type="button" class="primary" onClick={() => asked.settle(true)}>
              {asked.action}
            </button>
          </div>
        </Dialog>
      )}
    </aside>
  );
}
