import { t } from "../lib/i18n";
import type { ConsoleView } from "../protocol";
import { Flag } from "../ui/Flag";
import { command } from "./store";

export function Applicants({ view }: { view: ConsoleView }) {
  if (!view.waiting.length) return null;
  return (
    <section class="notice stack tight" aria-live="polite">
      <h2 class="kicker">{t("Asking to be let in")}</h2>
      {view.waiting.map(({ member, world, country }) => (
        <div key={member.id} class="row">
          <b>{member.name}</b> → <Flag country={country} />
          {view.worlds.length > 1 && t("World {world}", { world })}
          <button
            type="button"
            class="primary"
            onClick={() => command(view.code, `/students/${member.id}`, { approved: true }, "PATCH")}
          >
            {t("Let in")}
          </button>
          <button type="button" onClick={() => command(view.code, `/students/${member.id}`, {}, "DELETE")}>
            {t("Turn away")}
          </button>
        </div>
      ))}
    </section>
  );
}
