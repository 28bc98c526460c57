import { useState } from "preact/hooks";
import { api } from "../lib/api";
import { t } from "../lib/i18n";
import { attempt } from "../lib/notices";
import type { ConsoleView } from "../protocol";
import { saveSettings } from "../setup/files";
import { Check } from "../ui/Check";
import { CopyBox } from "../ui/CopyBox";
import { Link } from "../ui/Link";
import { Section } from "../ui/Section";
import { RecordLog } from "./RecordLog";
import { command } from "./store";

export function Exports({ view, changes }: { view: ConsoleView; changes: number }) {
  const { code, join } = view;
  const [european, setEuropean] = useState(false);
  const [link, setLink] = useState<string>();
  const file = (name: string) => `/api/games/${code}/export.${name}`;
  const tables = { results: t("Results"), decisions: t("Decisions"), participation: t("Participation") };
  const share = () =>
    attempt(async () => setLink((await api<{ url: string }>(`/games/${code}/link`, { body: {} })).url));
  return (
    <div class="columns">
      <div class="stack roomy">
        <Section title={t("Spreadsheets")}>
          <div class="row">
            <a class="button primary" href={file("xlsx")} download>
              {t("Everything as XLSX")}
            </a>
            {Object.entries(tables).map(([table, label]) => (
              <a key={table} href={file(`csv?table=${table}&european=${european}`)} download>
                {label} (CSV)
              </a>
            ))}
          </div>
          <Check label={t("CSV with semicolons and decimal commas")} checked={european} onChange={setEuropean} />
        </Section>
        <Section
          title={t("Keep and reuse")}
          lead={t("A saved game opens on any macrogame server. It holds no names and no chat.")}
        >
          <div class="row">
            <a class="button" href={file("json")} download>
              {t("Save the game")}
            </a>
            <button type="button" onClick={() => saveSettings(view.plan)}>
              {t("Save the settings")}
            </button>
            <Link class="button" to={`/console/${code}/handout`}>
              {t("Student briefing to print")}
            </Link>
          </div>
        </Section>
        <Section title={t("Links")}>
          <CopyBox label={t("To join")} text={`${join.url}/join/${code}`} />
          {view.plan.practice && (
            <CopyBox label={t("To practise against bots")} text={`${join.url}/practice/${code}`} />
          )}
          {view.shared && link && (
            <CopyBox label={t("To the replay. Copy it now: it is shown only once.")} text={link} />
          )}
          <div class="row">
            <button type="button" onClick={share}>
              {view.shared ? t("Replace the replay link") : t("Make a read-only replay link")}
            </button>
            {view.shared && (
              <button type="button" onClick={() => command(code, "/link", {}, "DELETE")}>
                {t("Revoke the link")}
              </button>
            )}
          </div>
          <small>{t("The replay shows no student names and no chat.")}</small>
        </Section>
      </div>
      <RecordLog code={code} changes={changes} several={view.worlds.length > 1} />
    </div>
  );
}
