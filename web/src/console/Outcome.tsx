import { Bots } from "../economy/Bots";
import { Ranking } from "../economy/Ranking";
import { latest } from "../economy/reading";
import { Winner } from "../economy/Winner";
import { COUNTRIES } from "../lib/catalogue";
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
          <dl class="terms laurels">
            {[...COUNTRIES, undefined].map((country) => {
              const won = view.worlds.filter(({ winners }) =>
                country ? winners?.includes(country) : !winners?.length,
              );
              return (
                won.length > 0 && (
                  <div key={country}>
                    <dt>{country ? <Flag country={country} /> : t("No winner")}</dt>
                    <dd>{t("World {world}", { world: won.map(({ world }) => world).join(", ") })}</dd>
                  </div>
                )
              );
            })}
          </dl>
        </section>
      ) : (
        history?.winners && <Winner report={latest(history.reports)} winners={history.winners} />
      )}
      <div class="stack tight">
        <Ranking places={view.ranking.slice(0, SHOWN)} acrossWorlds={several} />
        {!several && history && <Bots bots={history.bots} />}
      </div>
    </div>
  );
}
