import { useState } from "preact/hooks";
import { FigureChart } from "../economy/FigureChart";
import { Headlines } from "../economy/Headlines";
import { Ranking } from "../economy/Ranking";
import { latest } from "../economy/reading";
import { WorldMap } from "../economy/WorldMap";
import { catalogue } from "../lib/catalogue";
import { useInterval } from "../lib/hooks";
import { say, t, tr } from "../lib/i18n";
import type { ProjectorView } from "../protocol";
import { Icon } from "../ui/Icon";
import { Tabs } from "../ui/Tabs";
import { useHistory } from "./history";

const SECONDS_PER_SLIDE = 12;

/** The ranking, the headlines, and a chart that changes by itself until one is picked. */
export function ProjectorStage({ view }: { view: ProjectorView }) {
  const { worlds, rules } = view;
  const several = worlds.length > 1;
  const [slide, setSlide] = useState(0);
  const [number, setNumber] = useState(0);
  const [turning, setTurning] = useState(true);
  const slides = [
    ...Object.values(catalogue.goals).map((id) => ({ id, label: tr(catalogue.figures[id].label) })),
    { id: "welfare", label: t("Welfare") },
    ...(catalogue.variants[rules.variant].linked ? [{ id: "trade", label: t("Trade") }] : []),
  ];
  const [advance] = useState(() => () => setSlide((at) => at + 1));
  useInterval(advance, turning ? SECONDS_PER_SLIDE * 1000 : null);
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

  return (
    <div class="stage">
      <div class="stack">
        <Ranking places={view.ranking.slice(0, several ? 5 : 4)} acrossWorlds={several} />
        <Headlines news={news.slice(several ? -2 : -3)} />
      </div>
      <div class="slides">
        {reports &&
          (shown === "trade" ? (
            <WorldMap report={latest(reports)} treaties={world.treaties} />
          ) : (
            <FigureChart figure={shown} reports={reports} rules={rules} terse />
          ))}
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
          {several && (
            <button type="button" onClick={() => setNumber(number + 1)}>
              {t("World {world}", { world: world.world })} <Icon name="next" />
            </button>
          )}
        </div>
      </div>
    </div>
  );
}
