import { t } from "../lib/i18n";
import { ControlField } from "./ControlField";
import { applicable, type Control, type Settings } from "./settings";

const SHORT_LIST = 3;

/** The experiment's own impulse comes first. A long list of others starts folded. */
export function ControlPanel({ settings }: { settings: Settings }) {
  const controls = applicable(settings);
  const withRole = (wanted: Control["role"]) => controls.filter(({ role }) => role === wanted);
  const impulses = withRole("impulse");
  const own = impulses.filter(({ name }) => name in (settings.experiment?.values ?? {}));
  const first = own.some(({ kind }) => kind === "number") && impulses.length > SHORT_LIST ? own : impulses;
  const groups = [
    { title: t("Impulse"), members: first, open: true },
    { title: t("Other impulses"), members: impulses.filter((control) => !first.includes(control)) },
    { title: t("Economy"), members: withRole("model"), open: true },
    { title: t("Parameters"), members: withRole("parameter") },
    { title: t("Display"), members: withRole("display") },
  ];
  return (
    <section class="lab-controls" aria-label={t("Settings")}>
      {groups
        .filter(({ members }) => members.length)
        .map(({ title, members, open }) => (
          <details key={title} class="part" open={open}>
            <summary>{title}</summary>
            {members.map((control) => (
              <ControlField key={control.name} control={control} settings={settings} />
            ))}
          </details>
        ))}
    </section>
  );
}
