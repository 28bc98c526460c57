import type { ComponentChildren } from "preact";
import { api } from "../lib/api";
import { t } from "../lib/i18n";
import { attempt } from "../lib/notices";
import { Link } from "../ui/Link";
import { Page } from "../ui/Page";
import { loadAccount } from "./store";

export function LecturerPage({ title, children }: { title: string; children: ComponentChildren }) {
  const signOut = () => attempt(() => api("/logout", { body: {} }).then(loadAccount));
  const links = (
    <>
      <Link to="/console">{t("Games")}</Link>
      <a href="/lab">{t("Model lab")}</a>
      <button type="button" class="quiet" onClick={signOut}>
        {t("Sign out")}
      </button>
    </>
  );
  return (
    <Page title={title} home="/console" links={links}>
      {children}
    </Page>
  );
}
