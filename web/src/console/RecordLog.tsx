import { api } from "../lib/api";
import { nameOf } from "../lib/catalogue";
import { timeOfDay } from "../lib/format";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { GameRecord } from "../protocol";
import { Pending } from "../ui/Pending";
import { Scroller } from "../ui/Scroller";
import { Section } from "../ui/Section";

export function RecordLog({ code, changes, several }: { code: string; changes: number; several: boolean }) {
  const record = useLoad(() => api<GameRecord>(`/games/${code}/record`), changes);
  const labels: Record<string, string> = {
    created: t("Game created"),
    imported: t("Game imported"),
    started: t("Game started"),
    ended: t("Ended early"),
    played_on: t("Early end taken back"),
    closed: t("Round closed"),
    undone: t("Round undone"),
    no_solution: t("No solution"),
    rounds_added: t("Rounds added"),
    worlds: t("Number of worlds changed"),
    submitted: t("Submitted"),
    withdrawn: t("Withdrawn"),
    proposed: t("Treaty proposed"),
    accepted: t("Treaty accepted"),
    declined: t("Treaty declined"),
    left_treaty: t("Treaty left"),
    shock: t("Shock added"),
    shock_cancelled: t("Shock cancelled"),
    announcement: t("Announcement"),
    options: t("Options changed"),
    clock: t("Clock changed"),
    bot: t("Bot changed"),
    roster: t("Class list loaded"),
    joined: t("Student joined"),
    asked: t("Student asked to join"),
    approved: t("Student let in"),
    moved: t("Student moved"),
    renamed: t("Student renamed"),
    removed: t("Student left or was removed"),
    muted: t("Student muted"),
    unmuted: t("Student unmuted"),
    shared: t("Replay link made"),
    unshared: t("Replay link revoked"),
    archived: t("Archived"),
    unarchived: t("Restored"),
  };
  return (
    <Section title={t("Record")} lead={t("The latest events. The XLSX has them all, in detail.")}>
      {record.data ? (
        <Scroller label={t("Record")}>
          <ol class="record">
            {record.data.events.map(({ at, kind, world, round, detail }, index) => (
              <li key={`${at}${index}`}>
                <span class="muted">{timeOfDay(at)}</span>{" "}
                {[
                  labels[kind] ?? kind,
                  detail.country && nameOf(String(detail.country)),
                  round && t("Round {round}", { round }),
                  several && world && t("World {world}", { world }),
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </li>
            ))}
          </ol>
        </Scroller>
      ) : (
        <Pending on={record} />
      )}
    </Section>
  );
}
