import { t } from "../lib/i18n";
import type { TeamView } from "../protocol";
import { Dialog } from "../ui/Dialog";
import { Preferences } from "../ui/Preferences";
import { Members } from "./Members";
import { restartTour } from "./Tour";

export function TeamDialog({ view, onClose }: { view: TeamView; onClose: () => void }) {
  function tour() {
    restartTour();
    onClose();
  }
  return (
    <Dialog title={t("Your team")} onClose={onClose}>
      <Members team={view.team} />
      {!view.practice && (
        <dl class="facts">
          <div>
            <dt>{t("Game code")}</dt>
            <dd>{view.code}</dd>
          </div>
          {view.rules.worlds > 1 && (
            <div>
              <dt>{t("World")}</dt>
              <dd>{view.world}</dd>
            </div>
          )}
          {view.pin && (
            <div>
              <dt>{t("Team PIN")}</dt>
              <dd>{view.pin}</dd>
            </div>
          )}
        </dl>
      )}
      {view.pin && !view.practice && (
        <p class="muted">{t("The PIN lets a teammate in from another device. Keep it from your rivals.")}</p>
      )}
      <Preferences />
      {view.phase === "running" && (
        <button type="button" onClick={tour}>
          {t("Show how to play")}
        </button>
      )}
    </Dialog>
  );
}
