import { t, tr } from "../lib/i18n";
import type { About } from "../protocol";

export function Caveats({ about }: { about: About }) {
  if (!about.caveats.length) return null;
  return (
    <p class="lab-caveats">
      <strong>{t("Bear in mind.")}</strong> {about.caveats.map(tr).join(" ")}
    </p>
  );
}
