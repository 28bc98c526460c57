import { useState } from "preact/hooks";
import { t } from "../lib/i18n";
import { notify } from "../lib/notices";
import { CopyBox } from "../ui/CopyBox";
import { Dialog } from "../ui/Dialog";

export function Share({ name, query, ready }: { name: string; query: string; ready: boolean }) {
  const [byHand, setByHand] = useState(false);
  const link = `${location.origin}/lab/${name}?${query}`;
  async function copy() {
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
        </Dialog>
      )}
    </div>
  );
}
