import { t, tr } from "../lib/i18n";
import { type Option, Select } from "../ui/Select";
import { record } from "./address";
import type { Run } from "./requests";
import { changed, queryFor, type Settings } from "./settings";

/** Names an experiment only as long as its title is true of the run. */
export function ExperimentPicker({ settings, run }: { settings: Settings; run: Run }) {
  const { about, experiment } = settings;
  const departs = changed(settings).some(
    ({ name, role }) => role === "impulse" || (role !== "display" && name in (experiment?.values ?? {})),
  );
  const recognised = run.stale ? null : run.data?.experiment;
  const current = recognised ?? (departs || !experiment ? null : experiment.number);
  const options = about.experiments.map(
    ({ number, title }): Option<number | null> => [number, `${number}. ${tr(title)}`],
  );
  if (current === null) options.unshift([null, t("Your own experiment")]);
  return (
    <div class="lab-experiment">
      <Select
        label={t("Experiment")}
        value={current}
        options={options}
        onPick={(number) => number !== null && record(queryFor(settings, number))}
      />
    </div>
  );
}
