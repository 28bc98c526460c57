import { useLayoutEffect, useRef } from "preact/hooks";
import { fixed, signed, sum } from "../lib/format";
import { t } from "../lib/i18n";
import type { Place } from "../protocol";
import { Flag } from "../ui/Flag";

interface Props {
  places: Place[];
  own?: Pick<Place, "world" | "country">;
  /** Across worlds the gain over no intervention decides, since worlds may be in different rounds. */
  acrossWorlds?: boolean;
}

export function Ranking({ places, own, acrossWorlds }: Props) {
  const list = useRef<HTMLOListElement>(null);
  const tops = useRef(new WeakMap<Element, number>());
  useLayoutEffect(() => {
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    for (const row of list.current?.querySelectorAll("li") ?? []) {
      const moved = (tops.current.get(row) ?? row.offsetTop) - row.offsetTop;
      if (moved && !still)
        row.animate({ transform: [`translateY(${moved}px)`, "none"] }, { duration: 900, easing: "ease-in-out" });
      tops.current.set(row, row.offsetTop);
    }
  });

  // A bar shows what is ranked. Within a world that is welfare, from the countries' average without intervention.
  const baseline = sum(places.map(({ welfare, gain }) => welfare - (gain ?? 0))) / places.length;
  const bars = places.map(({ welfare, gain }) => (acrossWorlds ? (gain ?? 0) : welfare - baseline));
  const reach = Math.max(5, ...bars.map(Math.abs));
  const behind = Math.max(0, ...bars.map((bar) => -bar));
  const ahead = Math.max(reach / 4, ...bars);
  const share = (points: number) => `${(100 * points) / Math.max(behind + ahead, reach)}%`;
  return (
    <div class="ranking">
      <div class="heads" aria-hidden="true">
        <span>{t("Against no intervention")}</span>
        <span>{t("Welfare")}</span>
      </div>
      <ol ref={list}>
        {places.map(({ place, world, country, welfare, gain }, index) => (
          <li
            key={`${world}${country}`}
            class={`of-${country}`}
            aria-current={own?.world === world && own.country === country}
          >
            <span class="place">{place}</span>
            <span class="who">
              <Flag country={country} />
              {acrossWorlds && <small>{t("World {world}", { world })}</small>}
            </span>
            <span class="track">
              <i style={{ left: share(behind + Math.min(bars[index], 0)), width: share(Math.abs(bars[index])) }} />
              <b style={{ left: share(behind) }} />
            </span>
            <span class="gain">
              <span class="unseen">{t("Against no intervention")} </span>
              {gain === null ? "" : signed(gain)}
            </span>
            <strong class="score">
              <span class="unseen">{t("Welfare")} </span>
              {fixed(welfare)}
            </strong>
          </li>
        ))}
      </ol>
    </div>
  );
}
