import { t } from "../lib/i18n";
import type { Report } from "../protocol";
import { Select } from "../ui/Select";
import { yearLabel } from "./reading";

export function YearPicker({
  reports,
  round,
  onPick,
}: {
  reports: Report[];
  round: number;
  onPick: (round: number) => void;
}) {
  return (
    <Select
      label={t("Year")}
      value={round}
      options={reports.map((report) => [report.round, yearLabel(report)])}
      onPick={onPick}
    />
  );
}
