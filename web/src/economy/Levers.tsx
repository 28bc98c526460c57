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
  return (
    <div class="levers">
      {Object.entries(groups).map(([group, title]) => {
        const members = levers.filter(({ name }) => catalogue.instruments[name].group === group);
        return (
          members.length > 0 && (
            <fieldset key={group}>
              <legend>{title}</legend>
              {members.map((lever) => {
                const idle = lever.name === "devaluation" && floats(levers, draft);
                return (
                  <LeverControl
                    key={lever.name}
                    lever={lever}
                    value={idle ? 0 : valueIn(draft, lever)}
                    fixedBecause={
                      idle ? t("The market sets a floating rate.") : lever.lock ? say(lever.lock.reason) : undefined
                    }
                    onChange={(value) => onChange(lever.name, value)}
                  />
                );
              })}
            </fieldset>
          )
        );
      })}
    </div>
  );
}
