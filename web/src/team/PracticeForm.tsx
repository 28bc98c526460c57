import { useState } from "preact/hooks";
import { api } from "../lib/api";
import { catalogue } from "../lib/catalogue";
import { useSubmit } from "../lib/hooks";
import { t, tr } from "../lib/i18n";
import { onDevice } from "../lib/storage";
import type { Door } from "../protocol";
import { Cards } from "../ui/Cards";
import { Link } from "../ui/Link";
import { Problem } from "../ui/Problem";
import { takeSeat } from "./seats";

export function PracticeForm({ door }: { door: Door }) {
  const [opponents, setOpponents] = useState("stabiliser");
  const { busy, error, onSubmit } = useSubmit(async () => {
    const { code, token } = await api<{ code: string; token: string }>(`/games/${door.code}/practice`, {
      body: { opponents },
    });
    onDevice.set(`practice.${door.code}`, code);
    onDevice.set(`practiceOf.${code}`, door.code);
    takeSeat(code, token, onDevice.get("name") ?? "");
  });
  if (!door.practice) return <p class="notice">{t("The lecturer has not opened this game for practice.")}</p>;
  const earlier = onDevice.get(`practice.${door.code}`);
  return (
    <form class="stack" onSubmit={onSubmit}>
      <p>{t("You govern Avalon, with the same rules as your class. Nothing here counts for the real game.")}</p>
      <Cards
        legend={t("Your opponents")}
        value={opponents}
        onPick={setOpponents}
        cards={Object.values(catalogue.bots).map(({ name, label, help }) => ({
          value: name,
          title: tr(label),
          note: tr(help),
        }))}
      />
      <Problem error={error} />
      <button type="submit" class="primary large" aria-busy={busy}>
        {t("Start practising")}
      </button>
      {earlier && <Link to={`/play/${earlier}`}>{t("Go back to your last practice game")}</Link>}
    </form>
  );
}
