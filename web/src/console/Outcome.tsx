import { Ranking } from "../economy/Ranking";
import { latest } from "../economy/reading";
import { Winner } from "../economy/Winner";
import { t } from "../lib/i18n";
import type { ProjectorView } from "../protocol";
import { Flag } from "../ui/Flag";
import { useHistory } from "./history";

const SHOWN = 8;

/** The end of a game: its winner, or with several worlds, the best of all and each world's winner. */
export function Outcome({ view }: { view: ProjectorView }) {
  const history = useHistory(view.code, view.worlds[0]).data;
  const several = view.worlds.length > 1;
  return (
    <div class="outcome">
      {several ? (
        <section class="winner of-none">
          <h2>{t("The winners")}</h2>
          <ul class="chips centre">
            {view.worlds.map(({ world, winners }) => (
              <li key={world}>
                {t("World {world}", { world })}:{" "}
                {winners?.length
                  ? winners.map((country) => <Flag key={country} country={country} bare={winners.length > 1} />)
                  : t("No winner")}
              </li>
            ))}
          </ul>
        </section>
      ) : (
        history?.winners && <Winner report={latest(history.reports)} winners={history.winners} />
      )}
      <Ranking places={view.ranking.slice(0, SHOWN)} acrossWorlds={several} />
    </div>
  );
}
