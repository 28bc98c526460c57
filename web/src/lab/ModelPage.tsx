import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { LabDescription } from "../protocol";
import { Link } from "../ui/Link";
import { Page } from "../ui/Page";
import { Pending } from "../ui/Pending";
import { ask } from "./requests";
import { Workbench } from "./Workbench";

export function ModelPage({ name, projector }: { name: string; projector: boolean }) {
  const described = useLoad(() => ask<LabDescription>(`/${name}`), name);
  if (described.data) return <Workbench about={described.data.about} projector={projector} />;
  return (
    <Page title={t("Model lab")} links={<Link to="/lab">{t("All models")}</Link>}>
      <h1>{t("Model lab")}</h1>
      {described.error?.code === "not_found" ? (
        <div class="empty stack" role="alert">
          <p>{t("The lab has no model at this address.")}</p>
          <Link to="/lab" class="button">
            {t("Pick a model")}
          </Link>
        </div>
      ) : (
        <Pending on={described} />
      )}
    </Page>
  );
}
