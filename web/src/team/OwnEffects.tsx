import { Effects } from "../economy/Effects";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { Debrief, Report, TeamView } from "../protocol";
import { Pending } from "../ui/Pending";
import { Section } from "../ui/Section";
import { fetchOwn } from "./store";

export function OwnEffects({ view, report }: { view: TeamView; report: Report }) {
  const debrief = useLoad(() => fetchOwn<Debrief>("debrief"), `${view.world} ${view.edition}`);
  return (
    <Section title={t("Who made your result")}>
      {debrief.data ? (
        <Effects effects={debrief.data.effects} report={report} countries={[view.country]} />
      ) : (
        <Pending on={debrief} />
      )}
    </Section>
  );
}
