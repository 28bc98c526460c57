import { t, tr } from "../lib/i18n";
import type { Table } from "../protocol";
import { Scroller } from "../ui/Scroller";
import { FitMark } from "./FitMark";
import { TableCell } from "./TableCell";

/** `titled` says that the heading above it already is its title. */
export function TableBlock({ table, titled }: { table: Table; titled: boolean }) {
  const cells = table.rows.flatMap((row) => row.cells);
  const compared = table.columns.map((_, column) => table.rows.some((row) => row.cells[column]?.printed));
  return (
    <figure class={table.rows.length <= 9 && table.columns.length <= 4 ? "lab-table small" : "lab-table"}>
      <figcaption>
        <strong class={titled ? "unseen" : undefined}>{tr(table.title)}</strong>
        {compared.includes(true) && (
          <small class="row lab-key">
            <span>{t("In brackets: the figure as printed.")}</span>
            {cells.some((cell) => cell.fit) &&
              (["close", "near", "miss"] as const).map((fit) => <FitMark key={fit} fit={fit} spelled />)}
          </small>
        )}
      </figcaption>
      <Scroller label={tr(table.title)}>
        <table>
          <thead>
            <tr>
              <td />
              {table.columns.map((heading, column) => (
                <th key={column} scope="col">
                  {tr(heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, index) => (
              <tr key={index} class={row.total ? "total" : undefined}>
                <th scope="row">
                  {tr(row.label)} {row.symbol && <i class="muted">{row.symbol}</i>}
                </th>
                {row.cells.map((cell, column) => (
                  <TableCell key={column} cell={cell} compared={compared[column]} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {table.note && <small>{tr(table.note)}</small>}
    </figure>
  );
}
