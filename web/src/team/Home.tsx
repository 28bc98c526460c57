import { useState } from "preact/hooks";
import { api, type Refusal } from "../lib/api";
import { useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import { go } from "../lib/router";
import type { Door } from "../protocol";
import { Link } from "../ui/Link";
import { Page } from "../ui/Page";
import { Problem } from "../ui/Problem";
import { TextField } from "../ui/TextField";
import { lastSeat } from "./seats";

/** `mistyped` is a code from a link that led to no game. */
export function Home({ lost, mistyped }: { lost?: boolean; mistyped?: { code: string; refusal: Refusal } }) {
  const [code, setCode] = useState(mistyped?.code ?? "");
  const last = lastSeat();
  const { busy, error, onSubmit } = useSubmit(async () => {
    const door = await api<Door>(`/games/${code.replace(/[^a-z0-9]/gi, "") || "-"}/door`);
    go(`/join/${door.code}`);
  });
  return (
    <Page title={t("Join a game")} narrow links={<a href="/console">{t("For lecturers")}</a>}>
      <div class="stack tight">
        <h1>{t("Govern one of four linked economies")}</h1>
        <p class="muted">
          {lost ? t("There is nothing at this address.") : t("Enter the code that is on the screen.")}
        </p>
      </div>
      <form class="stack" onSubmit={onSubmit}>
        <TextField
          label={t("Game code")}
          class="code"
          value={code}
          onInput={setCode}
          maxLength={12}
          autocapitalize="characters"
          required
          autofocus
        />
        <Problem error={error ?? (code === mistyped?.code ? mistyped.refusal : undefined)} />
        <button type="submit" class="primary large" aria-busy={busy}>
          {t("Continue")}
        </button>
      </form>
      {last && <Link to={`/play/${last.code}`}>{t("Back to game {code}, as {name}", last)}</Link>}
    </Page>
  );
}
