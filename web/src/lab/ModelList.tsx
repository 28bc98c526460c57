import { useLoad } from "../lib/hooks";
import { t, tr } from "../lib/i18n";
import type { LabIndex } from "../protocol";
import { Link } from "../ui/Link";
import { Page } from "../ui/Page";
import { Pending } from "../ui/Pending";
import { ask } from "./requests";

export function ModelList() {
  const index = useLoad(() => ask<LabIndex>(""), "");
  const models = index.data?.models ?? [];
  const sources = [...new Set(models.map(({ credit }) => credit))];
  return (
    <Page title={t("Model lab")} links={<a href="/console">{t("For lecturers")}</a>}>
      <div class="measure">
        <h1>{t("Model lab")}</h1>
        <p class="lead">
          {t("Pick a model, give it a push, and see how it responds. Every result has a link that you can share.")}
        </p>
      </div>
      {!index.data && <Pending on={index} />}
      {sources.map((source) => (
        <div key={source} class="section stack">
          <small>{tr(source)}</small>
          <ul class="lab-models">
            {models
              .filter(({ credit }) => credit === source)
              .map(({ name, title, description }) => (
                <li key={name} class="card">
                  <h2>
                    <Link to={`/lab/${name}`}>{tr(title)}</Link>
                  </h2>
                  <p class="muted">{tr(description)}</p>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </Page>
  );
}
