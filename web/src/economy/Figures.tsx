import { useState } from "preact/hooks";
import type { Country } from "../lib/catalogue";
import { t } from "../lib/i18n";
import type { Report, Rules } from "../protocol";
import { Tabs } from "../ui/Tabs";
import { Accounts } from "./Accounts";
import { Charts } from "./Charts";
import { Policies } from "./Policies";
import { YearPicker } from "./YearPicker";

/** Everything that has been published about a world. */
export function Figures({ reports, rules, own }: { reports: Report[]; rules: Rules; own?: Country }) {
  const [part, setPart] = useState("charts");
  const [picked, setPicked] = useState<{ round: number; of: number }>();
  const round = picked?.of === reports.length ? picked.round : reports.length - 1;
  const tabs = [
    { id: "charts", label: t("Charts") },
    { id: "policies", label: t("Policies") },
    { id: "accounts", label: t("Accounts") },
  ];
  return (
    <div class="stack">
      <Tabs kind="pills" label={t("Figures")} tabs={tabs} current={part} onPick={setPart} />
      {part === "charts" ? (
        <Charts reports={reports} rules={rules} own={own} />
      ) : (
        <div class="stack measure">
          <YearPicker reports={reports} round={round} onPick={(round) => setPicked({ round, of: reports.length })} />
          {part === "policies" ? (
            <Policies reports={reports} rules={rules} round={round} />
          ) : (
            <Accounts report={reports[round]} />
          )}
        </div>
      )}
    </div>
  );
}
