import { useState } from "preact/hooks";
import { t, tr } from "../lib/i18n";
import type { Diagram } from "../protocol";
import { DiagramPlot } from "./DiagramPlot";
import { DiagramTable } from "./DiagramTable";
import { Stroke } from "./Stroke";

/** Curves in a plane, which can turn into a table. `noted` says that its note is given elsewhere. */
export function DiagramBlock({ diagram, noted }: { diagram: Diagram; noted: boolean }) {
  const [asTable, setAsTable] = useState(false);
  const title = tr(diagram.title);
  return (
    <figure class="chart">
      <figcaption>
        <strong>{title}</strong>
        <button type="button" class="quiet" onClick={() => setAsTable(!asTable)}>
          {asTable ? t("Diagram") : t("Table")} <span class="unseen">{title}</span>
        </button>
        {!noted && diagram.note && <small>{tr(diagram.note)}</small>}
      </figcaption>
      {asTable ? (
        <DiagramTable diagram={diagram} />
      ) : (
        <>
          <DiagramPlot diagram={diagram} />
          <ul class="legend">
            {diagram.curves.map((curve, index) => (
              <li key={index}>
                <svg viewBox="0 0 26 12" aria-hidden="true">
                  <Stroke
                    curve={curve}
                    at={
                      curve.points.length === 1
                        ? [[13, 6]]
                        : [
                            [0, 6],
                            [26, 6],
                          ]
                    }
                    scale={0.9}
                  />
                </svg>
                {tr(curve.label)}
              </li>
            ))}
          </ul>
        </>
      )}
    </figure>
  );
}
