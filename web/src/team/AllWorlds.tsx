import { useState } from "preact/hooks";
import { Ranking } from "../economy/Ranking";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { Ranking as Places, TeamView } from "../protocol";
import { Pending } from "../ui/Pending";
import { fetchOwn } from "./store";

/** Loaded only when it is opened, since a thousand phones would otherwise ask at once. */
export function AllWorlds({ view }: { view: TeamView }) {
  const [open, setOpen] = useState(false);
  const all = useLoad(async () => (open ? fetchOwn<Places>("ranking") : undefined), `${open} ${view.published}`);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{t("Ranking across all worlds")}</summary>
      {all.data ? <Ranking places={all.data.places} own={view} acrossWorlds /> : open && <Pending on={all} />}
    </details>
  );
}
