/** The calendar's drastic steps, each with its question. Without a world they apply to all. */
import { t } from "../lib/i18n";
import { confirm } from "../lib/notices";
import type { WorldView } from "../protocol";
import { governmentsOf } from "./progress";
import { command } from "./store";

export async function closeRound(code: string, worlds: WorldView[], world?: number): Promise<void> {
  const { round } = worlds[0];
  const silent = governmentsOf(worlds).filter((team) => !team.submitted).length;
  const text = t("Teams that have not submitted: {silent}. They keep their standing policy.", { silent });
  if (!silent || (await confirm(t("Close round {round} now?", { round }), text, t("Close the round")))) {
    await command(code, "/close-round", { round, world });
  }
}

export async function undoRound(code: string, round: number, world?: number): Promise<void> {
  const text = t(
    "Its results are taken back, and it reopens with its decisions until you close it. What teams have decided or signed since is dropped.",
  );
  if (await confirm(t("Undo round {round}?", { round }), text, t("Undo the round")))
    await command(code, "/undo", { round, world });
}

export async function endGame(code: string, world?: number): Promise<void> {
  const text = t(
    "The open round is not played. The legacy years follow, and the winner is named. You can take this back.",
  );
  if (await confirm(t("End the game now?"), text, t("End the game"))) await command(code, "/end", { world });
}
