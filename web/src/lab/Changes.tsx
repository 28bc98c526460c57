import { t, tr } from "../lib/i18n";
import { Icon } from "../ui/Icon";
import { record } from "./address";
import { changed, queryWith, type Settings, valueLabel } from "./settings";

/** What differs from the experiment, so that nothing set in a folded group goes unnoticed. */
export function Changes({ settings }: { settings: Settings }) {
  const { experiment, preset, values } = settings;
  const controls = changed(settings);
  if (!controls.length) return null;
  return (
    <div class="chips lab-changes">
      <span class="bare">
        {experiment ? t("Changed from experiment {number}:", { number: experiment.number }) : t("Changed:")}
      </span>
      {controls.map((control) => (
        <button
          type="button"
          key={control.name}
          onClick={() => record(queryWith(settings, { [control.name]: preset[control.name] }))}
        >
          <span>
            <span class="unseen">{t("Undo")}</span> {tr(control.label)}:{" "}
            <b>{valueLabel(control, values[control.name])}</b>
          </span>
          <Icon name="close" />
        </button>
      ))}
    </div>
  );
}
