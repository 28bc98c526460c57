import { useState } from "preact/hooks";
import { api } from "../lib/api";
import { useLoad } from "../lib/hooks";
import { t } from "../lib/i18n";
import { notify } from "../lib/notices";
import type { JoinAddress } from "../protocol";
import { CopyBox } from "../ui/CopyBox";
import { Dialog } from "../ui/Dialog";

const ON_THIS_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/.test(location.hostname);

/** Where students reach this server, which for a lecturer's own laptop is not where the lecturer does. */
async function originForOthers(): Promise<string | null> {
  if (!ON_THIS_COMPUTER) return location.origin;
  const { url, warning } = await api<JoinAddress>("/lab-address");
  return warning ? null : url;
}

export function Share({ name, query, ready }: { name: string; query: string; ready: boolean }) {
  const [byHand, setByHand] = useState(false);
  const origin = useLoad(originForOthers, "").data;
  const link = `${origin ?? location.origin}/lab/${name}?${query}`;
  async function copy() {
    if (!origin) return setByHand(true);
    try {
      await navigator.clipboard.writeText(link);
      notify(t("The link is copied. It opens this result, without signing in."));
    } catch {
      setByHand(true);
    }
  }
  return (
    <div class="row tight no-print">
      <button type="button" onClick={copy}>
        {t("Copy link")}
      </button>
      {ready && (
        <a class="button" href={`/api/lab/${name}/run.csv?${query}`} download>
          {t("Download CSV")}
        </a>
      )}
      {byHand && (
        <Dialog title={t("Share this result")} onClose={() => setByHand(false)}>
          <CopyBox label={t("This link opens it, without signing in")} text={link} />
          {!origin && (
            <p class="notice">
              {t(
                "This link works on this computer only. For one that students can open, sign in as a lecturer on a server that their phones can reach.",
              )}
            </p>
          )}
        </Dialog>
      )}
    </div>
  );
}
