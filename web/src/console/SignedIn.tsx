import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { api } from "../lib/api";
import { useLoad, useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import { Page } from "../ui/Page";
import { Pending } from "../ui/Pending";
import { Problem } from "../ui/Problem";
import { TextField } from "../ui/TextField";
import { account, loadAccount } from "./store";

/** Shows its children to a lecturer, and the sign-in form to anyone else. */
export function SignedIn({ children }: { children: ComponentChildren }) {
  const loading = useLoad(loadAccount, "once");
  const [name, setName] = useState("");
  const [password, setPassword] = useState("");
  const { busy, error, onSubmit } = useSubmit(async () => {
    await api("/login", { body: { name, password } });
    setPassword("");
    await loadAccount();
  });
  if (account.value?.name) return <>{children}</>;
  return (
    <Page title={t("Sign in")} narrow links={<a href="/">{t("For students")}</a>}>
      <h1>{t("Lecturer's console")}</h1>
      {account.value ? (
        <form class="stack" onSubmit={onSubmit}>
          {account.value.needs_name && (
            <TextField
              label={t("Account name")}
              value={name}
              onInput={setName}
              maxLength={60}
              autocomplete="username"
              autocapitalize="none"
              autofocus
            />
          )}
          <TextField
            label={t("Password")}
            help={t("The window in which the server runs says where to find it, or how to get a new one.")}
            value={password}
            onInput={setPassword}
            maxLength={200}
            autocomplete="current-password"
            autofocus={!account.value.needs_name}
            secret
            required
          />
          <Problem error={error} />
          <button type="submit" class="primary large" aria-busy={busy}>
            {t("Sign in")}
          </button>
        </form>
      ) : (
        <Pending on={loading} />
      )}
    </Page>
  );
}
