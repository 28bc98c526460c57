import { t } from "../lib/i18n";
import { Check } from "../ui/Check";
import { NumberField } from "../ui/NumberField";
import { type Option, Select } from "../ui/Select";
import type { Editing } from "./plans";

const WEEK = 7 * 86400;

/** How the class is run. All of this can be changed during the game. */
export function ClassFields({ plan, change }: Editing) {
  const { timer } = plan;
  const unit = timer && ([86400, 3600].find((seconds) => timer % seconds === 0) ?? 60);
  const units: Option<number | null>[] = [
    [null, t("No timer")],
    [60, t("In minutes")],
    [3600, t("In hours")],
    [86400, t("In days")],
  ];
  const forecasts: Option<number | null>[] = [
    [null, t("Live, as sliders move")],
    ...[...new Set([1, 3, 5, 10, plan.forecast_limit ?? 1])].map(
      (count): Option<number> => [count, t("{count} per round", { count })],
    ),
  ];
  return (
    <div class="stack">
      <div class="fields">
        <Select
          label={t("Timer")}
          value={unit}
          options={units}
          onPick={(picked) => change({ timer: picked === 60 ? 300 : picked })}
        />
        {timer && unit && (
          <NumberField
            label={unit === 60 ? t("Minutes per round") : unit === 3600 ? t("Hours per round") : t("Days per round")}
            value={timer / unit}
            low={1}
            high={WEEK / unit}
            onChange={(count) => change({ timer: Math.round(count * unit) })}
          />
        )}
        {plan.worlds > 1 && (
          <Select
            label={t("Worlds advance")}
            value={plan.pace}
            options={[
              ["own", t("At their own pace")],
              ["together", t("Together")],
            ]}
            onPick={(pace) => change({ pace })}
          />
        )}
      </div>
      <Check
        label={t("Hold each round for discussion")}
        help={t("It stays open although all have submitted, until you close it or its time runs out.")}
        checked={plan.hold}
        onChange={(hold) => change({ hold })}
      />
      <Check
        label={t("Students can chat")}
        help={t("They are told that you can read it.")}
        checked={plan.chat}
        onChange={(chat) => change({ chat })}
      />
      <Check
        label={t("Teams can make treaties")}
        checked={plan.treaties}
        onChange={(treaties) => change({ treaties })}
      />
      <Check
        label={t("Students can practise alone against bots")}
        help={t("From a link, with these settings but without your shocks.")}
        checked={plan.practice}
        onChange={(practice) => change({ practice })}
      />
      <div class="fields">
        <Select
          label={t("Forecast")}
          value={plan.forecast_years}
          options={[
            [3, t("Three years ahead")],
            [2, t("Two years ahead")],
            [1, t("One year ahead")],
            [0, t("Off")],
          ]}
          onPick={(forecast_years) => change({ forecast_years })}
        />
        {plan.forecast_years > 0 && (
          <Select
            label={t("Forecasts per team")}
            value={plan.forecast_limit}
            options={forecasts}
            onPick={(forecast_limit) => change({ forecast_limit })}
          />
        )}
      </div>
    </div>
  );
}
