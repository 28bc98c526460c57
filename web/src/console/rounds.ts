/** The calendar's drastic steps, each with its question. Without a world they apply to all. */
import { t } from "../lib/i18n";
import { confirm } from "../lib/notices";
import type { Government, WorldView } from "../protocol";
import { teamsWhere } from "./progress";
import { command } from "./store";

export async function startGame(code: string, worlds: WorldView[]): Promise<void> {
  const where = (check: (team: Government) => unknown) => teamsWhere(worlds, check, worlds.length > 1);
  const empty = where((team) => !team.students && !team.bot);
  const overruled = where((team) => team.students && team.bot);
  const doubts = [
    empty && t("Nobody governs {empty}. Fill empty seats with bots, or you will close each round yourself.", { empty }),
    overruled && t("A bot governs {overruled}, so the students there cannot decide.", { overruled }),
    !where((team) => !team.bot) && t("Bots govern every country, so the game will play itself."),
  ].filter(Boolean);
  if (!doubts.length || (await confirm(t("Start now?"), doubts.join(" "), t("Start anyway"))))
    await command(code, "/start");
}

export async function closeRound(code: string, worlds: WorldView[], world?: number): Promise<void> {
  const { round } = worlds[0];
  const silent = teamsWhere(worlds, (team) => !team.submitted, worlds.length > 1);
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
