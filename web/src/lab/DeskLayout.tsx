import { useState } from "preact/hooks";
import { t, tr } from "../lib/i18n";
import { Icon } from "../ui/Icon";
import { Link } from "../ui/Link";
import { Page } from "../ui/Page";
import { Caveats } from "./Caveats";
import { Changes } from "./Changes";
import { ControlPanel } from "./ControlPanel";
import { ExperimentPicker } from "./ExperimentPicker";
import { Outcome } from "./Outcome";
import { ResultSection } from "./ResultSection";
import type { Run } from "./requests";
import { Share } from "./Share";
import type { Settings } from "./settings";
import { isPreface } from "./slides";

export interface LayoutProps {
  settings: Settings;
  query: string;
  run: Run;
}

/** Controls beside the results. On a phone they are a drawer, which leaves the top of the screen to the charts. */
export function DeskLayout({ settings, query, run }: LayoutProps) {
  const [drawer, setDrawer] = useState(false);
  const { about } = settings;
  const sections = run.data?.sections.filter((section) => !isPreface(section)) ?? [];
  const links = (
    <>
      <Link to="/lab">{t("All models")}</Link>
      <Link to={`/lab/${about.name}/projector?${query}`} class="wide-only">
        {t("Projector")}
      </Link>
    </>
  );
  function toggleDrawer() {
    if (!drawer) document.querySelector(".lab-outcome")?.scrollIntoView();
    setDrawer(!drawer);
  }
  return (
    <Page title={tr(about.title)} links={links}>
      <div class="lab">
        <div class="lab-head">
          <h1>{tr(about.title)}</h1>
          <p class="muted">{tr(about.description)}</p>
        </div>
        <div class={drawer ? "lab-side open" : "lab-side"}>
          <button type="button" class="primary lab-handle" aria-expanded={drawer} onClick={toggleDrawer}>
            <Icon name={drawer ? "down" : "sliders"} /> {t("Settings")}
          </button>
          <ControlPanel settings={settings} />
        </div>
        <div class="stack lab-main">
          <div class="row lab-bar">
            <ExperimentPicker settings={settings} run={run} />
            <Share name={about.name} query={query} ready={!!run.data} />
          </div>
          <Changes settings={settings} />
          <Caveats about={about} />
          <Outcome settings={settings} run={run}>
            {sections.map((section) => (
              <ResultSection key={section.title} section={section} />
            ))}
          </Outcome>
          <small class="lab-credit">{tr(about.credit)}</small>
        </div>
      </div>
    </Page>
  );
}
