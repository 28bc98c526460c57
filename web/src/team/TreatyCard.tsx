import { treatyTitle } from "../economy/reading";
import { nameOf } from "../lib/catalogue";
import { t } from "../lib/i18n";
import { attempt, confirm } from "../lib/notices";
import type { TeamView, TreatyView } from "../protocol";
import { Obligations } from "./Obligations";
import { send } from "./store";

export function TreatyCard({ treaty, view }: { treaty: TreatyView; view: TeamView }) {
  const { country } = view;
  const member = treaty.members.includes(country);
  const awaited = treaty.members.filter((other) => !treaty.accepted.includes(other));
  const answer = (accept: boolean) => attempt(() => send("answer", { treaty: treaty.id, accept }));
  async function leave() {
    const sure = await confirm(
      t("Leave this treaty?"),
      t("You are free at once, and every country will see that you left."),
      t("Leave"),
    );
    if (sure) attempt(() => send("leave_treaty", { treaty: treaty.id }));
  }
  const status = awaited.includes(country)
    ? t("Proposed by {country}. Your answer is awaited.", { country: nameOf(treaty.proposer) })
    : treaty.since === null
      ? t("Proposed by {country}. Waiting for: {awaited}.", {
          country: nameOf(treaty.proposer),
          awaited: awaited.map(nameOf).join(", "),
        })
      : treaty.since === view.round
        ? t("Signed. It binds when this round closes.")
        : t("In force since round {round}.", { round: treaty.since });
  // A joint devaluation overrides its area's own lock.
  const overridden = (name: string) =>
    treaty.since !== null &&
    view.levers.some((lever) => lever.name === name && lever.lock?.value !== treaty.locks[country][name]);
  const locks = Object.entries(treaty.locks[country] ?? {}).filter(([name]) => !overridden(name));
  return (
    <article class={awaited.includes(country) ? "card stack tight attention" : "card stack tight"}>
      <h3>{treatyTitle(treaty)}</h3>
      <p class="muted">{status}</p>
      {member && <Obligations locks={Object.fromEntries(locks)} />}
      {member && treaty.kind === "currency_area" && (
        <small>
          {t("Members devalue, or change regime, only together: one proposes it here, and all must accept.")}
        </small>
      )}
      {member && view.phase === "running" && (
        <div class="row end">
          {treaty.since !== null ? (
            <button type="button" onClick={leave}>
              {t("Leave")}
            </button>
          ) : (
            <button type="button" onClick={() => answer(false)}>
              {awaited.includes(country) ? t("Decline") : t("Withdraw")}
            </button>
          )}
          {awaited.includes(country) && (
            <button type="button" class="primary" onClick={() => answer(true)}>
              {t("Accept")}
            </button>
          )}
        </div>
      )}
    </article>
  );
}
