import { useState } from "preact/hooks";
import { decisionOf, Levers } from "../economy/Levers";
import { api } from "../lib/api";
import { type Country, type Decision, nameOf, type Value } from "../lib/catalogue";
import { useLoad, useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { TeamView } from "../protocol";
import { Dialog } from "../ui/Dialog";
import { Pending } from "../ui/Pending";
import { Problem } from "../ui/Problem";

export function DecideFor({ path, country, onClose }: { path: string; country: Country; onClose: () => void }) {
  const team = useLoad(() => api<TeamView>(path), path);
  const [edited, setEdited] = useState<Decision>();
  const draft = edited ?? team.data?.draft ?? {};
  const { busy, error, onSubmit } = useSubmit(async () => {
    await api(`${path}/decision`, {
      body: { round: team.data?.round, decisions: decisionOf(team.data?.levers ?? [], draft) },
    });
    onClose();
  });
  function change(name: string, value: Value | null) {
    const { [name]: _, ...rest } = draft;
    setEdited(value === null ? rest : { ...rest, [name]: value });
  }
  return (
    <Dialog title={t("Decide for {country}", { country: nameOf(country) })} wide onClose={onClose}>
      {team.data ? (
        <form class="stack" onSubmit={onSubmit}>
          <p class="muted">{t("This starts from the team's own draft, and replaces whatever it has submitted.")}</p>
          <Levers levers={team.data.levers} draft={draft} onChange={change} />
          <div class="row end stuck-below">
            <Problem error={error} />
            <button type="submit" class="primary" aria-busy={busy}>
              {t("Submit")}
            </button>
          </div>
        </form>
      ) : (
        <Pending on={team} />
      )}
    </Dialog>
  );
}
