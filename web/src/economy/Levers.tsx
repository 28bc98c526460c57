import { useId } from "preact/hooks";
import { catalogue, type Decision, type Value } from "../lib/catalogue";
import { say, t } from "../lib/i18n";
import type { Lever } from "../protocol";
import { LeverControl } from "./LeverControl";

const valueIn = (draft: Decision, lever: Lever): Value => lever.lock?.value ?? draft[lever.name] ?? lever.standing;
const floats = (levers: Lever[], draft: Decision) =>
  levers.some((lever) => lever.name === "regime" && valueIn(draft, lever) === "float");

/** What a draft changes, leaving out whatever has been locked since it was written. */
export function decisionOf(levers: Lever[], draft: Decision): Decision {
  const moved = levers.filter((lever) => !lever.lock && valueIn(draft, lever) !== lever.standing);
  const allowed = moved.filter(({ name }) => name !== "devaluation" || !floats(levers, draft));
  return Object.fromEntries(allowed.map(({ name }) => [name, draft[name]]));
}

interface Props {
  levers: Lever[];
  draft: Decision;
  onChange: (name: string, value: Value | null) => void;
}

export function Levers({ levers, draft, onChange }: Props) {
  const groups = {
    spending: t("Spending"),
    taxes: t("Taxes"),
    wages: t("Wages"),
    money: t("Money"),
    exchange: t("Exchange rate"),
    trade: t("Tariffs"),
  };
  const id = useId();
  const used = Object.entries(groups)
    .map(([group, title]) => ({
      group,
      title,
      members: levers.filter(({ name }) => catalogue.instruments[name].group === group),
    }))
    .filter(({ members }) => members.length);
  function jumpTo(event: Event, group: string) {
    event.preventDefault();
    const target = document.getElementById(id + group);
    target?.scrollIntoView();
    target?.focus({ preventScroll: true });
  }
  return (
    <>
      {levers.length > 8 && (
        <nav class="chips jumps" aria-label={t("Instruments")}>
          {used.map(({ group, title }) => (
            <a key={group} href={`#${id}${group}`} onClick={(event) => jumpTo(event, group)}>
              {title}
            </a>
          ))}
        </nav>
      )}
      <div class="levers">
        {used.map(({ group, title, members }) => (
          <fieldset key={group} id={id + group} tabIndex={-1}>
            <legend>{title}</legend>
            {members.map((lever) => {
              const idle = lever.name === "devaluation" && floats(levers, draft);
              const locked = lever.lock ? say(lever.lock.reason) : undefined;
              return (
                <LeverControl
                  key={lever.name}
                  lever={lever}
                  value={idle ? 0 : valueIn(draft, lever)}
                  fixedBecause={idle ? t("The market sets a floating rate.") : locked}
                  onChange={(value) => onChange(lever.name, value)}
                />
              );
            })}
          </fieldset>
        ))}
      </div>
    </>
  );
}
