import { useEffect, useState } from "preact/hooks";
import { Decisions } from "../economy/Decisions";
import { FigureChart } from "../economy/FigureChart";
import { Headlines } from "../economy/Headlines";
import { Ranking } from "../economy/Ranking";
import { goalTabs, latest, yearLabel } from "../economy/reading";
import { WorldMap } from "../economy/WorldMap";
import { catalogue } from "../lib/catalogue";
import { useInterval } from "../lib/hooks";
import { say, t } from "../lib/i18n";
import type { ProjectorView, Report, Rules, WorldView } from "../protocol";
import { Icon } from "../ui/Icon";
import { Tabs } from "../ui/Tabs";
import { address } from "./address";
import { useHistory } from "./history";
import { JoinCode } from "./JoinCode";
import { StartingPoint } from "./StartingPoint";

const SECONDS_PER_SLIDE = 12;

/** The ranking, the headlines, and slides that turn by themselves until one is picked. In round 1, where things stand. */
export function ProjectorStage({ view }: { view: ProjectorView }) {
  const { worlds, rules } = view;
  const several = worlds.length > 1;
  const [slide, setSlide] = useState(0);
  const [number, setNumber] = useState(0);
  const [turning, setTurning] = useState(true);
  const started = worlds.some(({ published }) => published > 0);
  const slides = [
    { id: "decisions", label: t("Decisions") },
    ...goalTabs(),
    { id: "welfare", label: t("Welfare") },
    ...(catalogue.variants[rules.variant].linked ? [{ id: "trade", label: t("Trade") }] : []),
  ];
  const [advance] = useState(() => () => setSlide((at) => at + 1));
  useInterval(advance, turning && started ? SECONDS_PER_SLIDE * 1000 : null);
  // New results open with what was decided.
  useEffect(() => {
    if (turning && !several) setSlide(0);
  }, [worlds[0].published]);
  const shown = slides[slide % slides.length].id;
  const world = worlds[(number + Math.floor(slide / slides.length)) % worlds.length];
  const reports = useHistory(view.code, world).data?.reports;

  function pick(id: string) {
    setTurning(false);
    setSlide(slide - (slide % slides.length) + slides.findIndex((each) => each.id === id));
  }
  const scenario = {
    kind: "shock" as const,
    audience: null,
    text: { template: catalogue.scenarios[rules.scenario].help, values: {} },
  };
  const past = reports && latest(reports).round > 0 ? latest(reports).news : [scenario];
  const news = [...past, ...world.news].filter(
    (item, index, all) => all.findIndex((other) => say(other.text) === say(item.text)) === index,
  );

  if (!started) {
    return (
      <div class="stage opening">
        <div class="stack">
          <Headlines news={news.slice(-3)} />
          <StartingPoint view={view} />
        </div>
        <JoinCode view={view} address={address.value} />
      </div>
    );
  }
  const rows = worlds.length > 16 || news.length ? 5 : 8;
  return (
    <div class="stage">
      <div class="stack">
        <Ranking places={view.ranking.slice(0, rows)} acrossWorlds={several} />
        <Headlines news={news.reverse()} />
      </div>
      <div class="slides">
        {several && (
          <button type="button" class="quiet whose" onClick={() => setNumber(number + 1)}>
            {t("World {world}", { world: world.world })} <Icon name="next" />
          </button>
        )}
        {reports && <Slide shown={shown} reports={reports} world={world} rules={rules} />}
      </div>
      <div class="row tight remote">
        <button
          type="button"
          class="icon"
          aria-label={turning ? t("Pause") : t("Play")}
          onClick={() => setTurning(!turning)}
        >
          <Icon name={turning ? "pause" : "play"} />
        </button>
        <Tabs kind="pills" label={t("Charts")} tabs={slides} current={shown} onPick={pick} />
      </div>
    </div>
  );
}

function Slide({ shown, reports, world, rules }: { shown: string; reports: Report[]; world: WorldView; rules: Rules }) {
  if (shown === "trade") return <WorldMap report={latest(reports)} treaties={world.treaties} />;
  if (shown !== "decisions") return <FigureChart figure={shown} reports={reports} rules={rules} terse />;
  const played = latest(reports.filter(({ legacy }) => !legacy));
  return (
    <figure class="stack tight">
      <figcaption>
        <strong>{`${t("Decisions")} · ${yearLabel(played)}`}</strong>
      </figcaption>
      <Decisions reports={reports} round={played.round} most={3} />
    </figure>
  );
}
