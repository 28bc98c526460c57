import { COUNTRIES, catalogue, nameOf } from "../lib/catalogue";
import { listed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Replay } from "../protocol";

export function Bots({ bots }: Pick<Replay, "bots">) {
  const names = COUNTRIES.flatMap((country) =>
    bots[country] ? [`${nameOf(country)} (${tr(catalogue.bots[bots[country]].label)})`] : [],
  );
  return names.length ? (
    <p class="muted">{t("Governed by a bot: {countries}.", { countries: listed(names) })}</p>
  ) : null;
}
