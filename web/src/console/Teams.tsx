import { useState } from "preact/hooks";
import { api, atMost } from "../lib/api";
import { t } from "../lib/i18n";
import { notify } from "../lib/notices";
import type { ConsoleView, TeamEntry } from "../protocol";
import { MOST_WORLDS } from "../setup/plans";
import { Check } from "../ui/Check";
import { FileButton } from "../ui/FileButton";
import { command } from "./store";
import { WorldPanel } from "./WorldPanel";

export function Teams({ view }: { view: ConsoleView }) {
  const [showPins, setShowPins] = useState(false);
  const { code, phase } = view;
  const worlds = view.worlds.length;
  function isEmpty({ world, country, members }: TeamEntry) {
    const { students, bot } = view.worlds[world - 1].governments[country];
    return !bot && !(phase === "lobby" ? members.length : students);
  }
  async function loadRoster(file: File) {
    const { students } = await api<{ students: number }>(`/games/${code}/roster`, {
      method: "PUT",
      body: atMost(5, file),
    });
    notify(t("Students placed in teams: {students}. They join with their name or student number.", { students }));
  }
  return (
    <>
      <div class="row">
        <Check
          label={t("Closed to newcomers")}
          checked={view.plan.locked}
          onChange={(locked) => command(code, "/options", { locked }, "PATCH")}
        />
        {phase !== "lobby" && <Check label={t("Show team PINs")} checked={showPins} onChange={setShowPins} />}
        {phase === "lobby" && (
          <FileButton label={t("Load a class list (CSV or XLSX)")} accept=".csv,.xlsx,.txt,.tsv" onFile={loadRoster} />
        )}
        {phase === "lobby" && worlds < MOST_WORLDS && (
          <button type="button" onClick={() => command(code, "/worlds", { count: worlds + 1 }, "PUT")}>
            {t("Add a world")}
          </button>
        )}
        {phase === "lobby" && worlds > 1 && (
          <button type="button" onClick={() => command(code, "/worlds", { count: worlds - 1 }, "PUT")}>
            {t("Remove world {world}", { world: worlds })}
          </button>
        )}
        {phase !== "finished" && view.teams.some(isEmpty) && (
          <button type="button" onClick={() => command(code, "/bots", { bot: "stabiliser" })}>
            {t("Fill empty seats with bots")}
          </button>
        )}
      </div>
      {view.plan.seating === "roster" && view.teams.every(({ members }) => !members.length) && phase === "lobby" && (
        <p class="notice">
          {t(
            "Load your class list, so that students can join. It needs a Name column; Group, World and Country are optional.",
          )}
        </p>
      )}
      {view.worlds.map((world) => (
        <WorldPanel key={world.world} view={view} world={world} showPins={showPins} />
      ))}
    </>
  );
}
