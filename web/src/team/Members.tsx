import { t } from "../lib/i18n";
import type { Member } from "../protocol";
import { seat } from "./store";

export function Members({ team }: { team: Member[] }) {
  return (
    <ul class="chips members" aria-label={t("Your team")}>
      {team.map(({ id, name, online }) => (
        <li key={id} class={online ? "person online" : "person"}>
          {name}
          {id === seat.value?.player ? ` (${t("you")})` : online ? "" : ` (${t("away")})`}
        </li>
      ))}
    </ul>
  );
}
