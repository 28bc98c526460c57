import { useState } from "preact/hooks";
import { useTitle } from "../lib/hooks";
import { t, tr } from "../lib/i18n";
import { FullScreen } from "../ui/FullScreen";
import { Icon } from "../ui/Icon";
import { Link } from "../ui/Link";
import { Caveats } from "./Caveats";
import { Changes } from "./Changes";
import { ControlPanel } from "./ControlPanel";
import type { LayoutProps } from "./DeskLayout";
import { ExperimentPicker } from "./ExperimentPicker";
import { Outcome } from "./Outcome";
import { SlideShow } from "./SlideShow";
import { slidesOf } from "./slides";

/** For the projector: one screenful at a time, with the controls out of the way until they are wanted. */
export function HallLayout({ settings, query, run }: LayoutProps) {
  const [controls, setControls] = useState(false);
  const { about } = settings;
  useTitle(`${tr(about.title)} · ${t("Projector")}`);
  return (
    <div class="projector lab-hall">
      <header class="row">
        <h1>{tr(about.title)}</h1>
        <ExperimentPicker settings={settings} run={run} />
        <div class="row tight">
          <button type="button" aria-expanded={controls} onClick={() => setControls(!controls)}>
            <Icon name="sliders" /> {t("Settings")}
          </button>
          <FullScreen />
          <Link to={`/lab/${about.name}?${query}`}>{t("Leave")}</Link>
        </div>
      </header>
      <main>
        {controls && <ControlPanel settings={settings} />}
        <div class="stack lab-main">
          <Changes settings={settings} />
          <Outcome settings={settings} run={run}>
            <SlideShow slides={slidesOf(run.data?.sections ?? [])} />
          </Outcome>
        </div>
      </main>
      <footer>
        <Caveats about={about} />
        <small>{tr(about.credit)}</small>
      </footer>
    </div>
  );
}
