import { fixed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Cell } from "../protocol";
import { FitMark } from "./FitMark";

/** Digit for digit, but with the reader's minus and decimal signs. */
function asPrinted(printed: string): string {
  const number = /^-?\d*(?:\.(\d+))?$/.exec(printed);
  return number ? fixed(Number(printed), number[1]?.length ?? 0) : tr(printed);
}

/** In a `compared` column every cell leaves room for a printed figure, so that ours stay in line. */
export function TableCell({ cell: { value, decimals, printed, fit }, compared }: { cell: Cell; compared: boolean }) {
  return (
    <td class={fit === "miss" ? "missed" : undefined}>
      {value === null ? !printed && "–" : typeof value === "string" ? tr(value) : fixed(value, decimals)}
      {compared && (
        <span class="printed">
          {printed && (
            <>
              <span class="unseen">{t("printed:")}</span> ({asPrinted(printed)}) {fit && <FitMark fit={fit} />}
            </>
          )}
        </span>
      )}
    </td>
  );
}
