import { useState } from "preact/hooks";
import { Figures } from "../economy/Figures";
import { Ranking } from "../economy/Ranking";
import { latest } from "../economy/reading";
import { WorldMap } from "../economy/WorldMap";
import { catalogue } from "../lib/catalogue";
import { t } from "../lib/i18n";
import type { ConsoleView } from "../protocol";
import { Link } from "../ui/Link";
import { Pending } from "../ui/Pending";
import { Section } from "../ui/Section";
import { Select } from "../ui/Select";
import { useHistory } from "./history";
import { worldOptions } from "./progress";

export function Economy({ view }: { view: ConsoleView }) {
  const [number, setNumber] = useState(1);
  const world = view.worlds[number - 1];
  const history = useHistory(view.code, world);
  const several = view.worlds.length > 1;
  return (
    <>
      {several && (
        <Select label={t("World")} value={number} options={worldOptions(view.worlds.length)} onPick={setNumber} />
      )}
      <div class="columns">
        <Section
          title={several ? t("Ranking across all worlds") : t("Ranking")}
          aside={world.published > 0 && <Link to={`/console/${view.code}/replay`}>{t("Replay and debrief")}</Link>}
        >
          <Ranking places={view.ranking} acrossWorlds={several} />
        </Section>
        {history.data && catalogue.variants[view.rules.variant].linked && (
          <Section title={t("Trade last year")}>
            <WorldMap report={latest(history.data.reports)} treaties={world.treaties} />
          </Section>
        )}
      </div>
      {history.data ? <Figures reports={history.data.reports} rules={view.rules} /> : <Pending on={history} />}
    </>
  );
}
