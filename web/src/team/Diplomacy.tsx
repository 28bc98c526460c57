import { useState } from "preact/hooks";
import { Headlines } from "../economy/Headlines";
import { latest } from "../economy/reading";
import { WorldMap } from "../economy/WorldMap";
import { t } from "../lib/i18n";
import type { TeamView } from "../protocol";
import { Section } from "../ui/Section";
import { ProposalDialog } from "./ProposalDialog";
import { reports } from "./store";
import { TreatyCard } from "./TreatyCard";

export function Diplomacy({ view }: { view: TeamView }) {
  const [proposing, setProposing] = useState(false);
  const waitingFirst = [...view.treaties].sort((a, b) => Number(a.since !== null) - Number(b.since !== null));
  const propose = view.phase === "running" && view.rules.treaties && (
    <button type="button" class="primary" onClick={() => setProposing(true)}>
      {t("Propose a treaty")}
    </button>
  );
  return (
    <div class="columns">
      <Section title={t("Treaties")} aside={propose}>
        {!view.rules.treaties && <p class="notice">{t("The lecturer has switched off new treaties.")}</p>}
        {!view.treaties.length && (
          <p class="muted">
            {t("No treaties yet. Countries can agree to drop their tariffs, or to share an exchange rate.")}
          </p>
        )}
        {waitingFirst.map((treaty) => (
          <TreatyCard key={treaty.id} treaty={treaty} view={view} />
        ))}
        <Headlines news={view.news.filter(({ kind }) => kind === "treaty")} />
      </Section>
      <Section title={t("Trade last year")}>
        <WorldMap report={latest(reports.value)} treaties={view.treaties} />
      </Section>
      {proposing && <ProposalDialog view={view} onClose={() => setProposing(false)} />}
    </div>
  );
}
