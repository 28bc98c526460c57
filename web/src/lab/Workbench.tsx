import { useHallSize } from "../lib/hall";
import type { About } from "../protocol";
import { query } from "./address";
import { DeskLayout } from "./DeskLayout";
import { HallLayout } from "./HallLayout";
import { useRun } from "./requests";
import { orOpening, readSettings } from "./settings";

/** One model, run with the settings in the address. */
export function Workbench({ about, projector }: { about: About; projector: boolean }) {
  useHallSize(projector);
  const asked = orOpening(about, query.value);
  const run = useRun(about.name, asked);
  const Layout = projector ? HallLayout : DeskLayout;
  return <Layout settings={readSettings(about, asked)} query={asked} run={run} />;
}
