import { useState } from "preact/hooks";
import { gameTitle, phaseLabel } from "../economy/reading";
import { api, atMost } from "../lib/api";
import { date } from "../lib/format";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import { attempt, confirm } from "../lib/notices";
import { go } from "../lib/router";
import type { GameEntry, GameList as Games } from "../protocol";
import { FileButton } from "../ui/FileButton";
import { Link } from "../ui/Link";
import { Pending } from "../ui/Pending";
import { Tabs } from "../ui/Tabs";
import { LecturerPage } from "./LecturerPage";
import { command } from "./store";

const openNew = (path: string, body: object) =>
  api<{ code: string }>(path, { body }).then(({ code }) => go(`/console/${code}`));

export function GameList() {
  const [shelf, setShelf] = useState("current");
  const [page, setPage] = useState(0);
  const list = useLoad(() => api<Games>(`/games?archived=${shelf === "archived"}&page=${page}`), `${shelf} ${page}`);

  async function remove(game: GameEntry) {
    const text = t("Its results, and its students' names and chat, are removed for good.");
    if (await confirm(t("Delete game {code}?", { code: game.code }), text, t("Delete")))
      command(game.code, "", {}, "DELETE").then(list.reload);
  }
  function pickShelf(id: string) {
    setShelf(id);
    setPage(0);
  }
  const shelves = [
    { id: "current", label: t("Current") },
    { id: "archived", label: t("Archived") },
  ];
  return (
    <LecturerPage title={t("Your games")}>
      <div class="row spread">
        <h1>{t("Your games")}</h1>
        <div class="row">
          <FileButton
            label={t("Import a saved game")}
            accept=".json"
            onFile={(file) => openNew("/games/import", atMost(64, file))}
          />
          <Link class="button primary" to="/console/new">
            {t("New game")}
          </Link>
        </div>
      </div>
      <Tabs label={t("Your games")} tabs={shelves} current={shelf} onPick={pickShelf} />
      {!list.data && <Pending on={list} />}
      {list.data?.games.length === 0 && (
        <p class="empty">
          {shelf === "archived"
            ? t("Nothing has been archived.")
            : t("No games yet. Choose “New game”, and your class can join within a minute.")}
        </p>
      )}
      <ul class="games">
        {list.data?.games.map((game) => (
          <li key={game.code} class="row spread">
            <div>
              <h2>
                <Link to={`/console/${game.code}`}>{gameTitle(game)}</Link>
              </h2>
              <p class="muted">
                {[
                  game.code,
                  date(game.created_at),
                  phaseLabel(game, game.rounds),
                  t("Worlds: {worlds}", { worlds: game.worlds }),
                  t("Students: {students}", { students: game.students }),
                ].join(" · ")}
              </p>
            </div>
            <div class="row tight">
              <Link class="button" to={`/console/${game.code}`}>
                {game.phase === "finished" ? t("Open") : t("Resume")}
              </Link>
              <button
                type="button"
                class="quiet"
                onClick={() => attempt(() => openNew(`/games/${game.code}/duplicate`, {}))}
              >
                {t("Duplicate")}
              </button>
              <button
                type="button"
                class="quiet"
                onClick={() => command(game.code, "/archive", { archived: !game.archived }).then(list.reload)}
              >
                {game.archived ? t("Restore") : t("Archive")}
              </button>
              <button type="button" class="quiet" onClick={() => remove(game)}>
                {t("Delete")}
              </button>
            </div>
          </li>
        ))}
      </ul>
      {(page > 0 || list.data?.more) && (
        <div class="row">
          <button type="button" disabled={!page} onClick={() => setPage(page - 1)}>
            {t("Newer")}
          </button>
          <button type="button" disabled={!list.data?.more} onClick={() => setPage(page + 1)}>
            {t("Older")}
          </button>
        </div>
      )}
    </LecturerPage>
  );
}
