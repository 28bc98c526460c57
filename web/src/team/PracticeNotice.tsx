import { t } from "../lib/i18n";
import { onDevice } from "../lib/storage";
import type { TeamView } from "../protocol";
import { Link } from "../ui/Link";

export function PracticeNotice({ view }: { view: TeamView }) {
  const parent = onDevice.get(`practiceOf.${view.code}`);
  return (
    <p class="notice row">
      <b>{t("Practice game")}</b>
      {parent && <Link to={`/practice/${parent}`}>{t("Start again")}</Link>}
      {parent && <Link to={`/play/${parent}`}>{t("To the class's game")}</Link>}
    </p>
  );
}
