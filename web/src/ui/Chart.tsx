import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fixed } from "../lib/format";
import { language, plain, t } from "../lib/i18n";
import { theme } from "../lib/theme";
import { type Drawing, draw, type Series } from "./plot";
import { Scroller } from "./Scroller";

interface Props extends Drawing {
  title: string;
  unit?: string;
  help?: string;
  xLabel: string;
}

/** A line chart that can turn into a table. Its legend gives the values under the pointer, or else the latest. */
export function Chart({ title, unit, help, xLabel, ...drawing }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState<number | null>(null);
  const [asTable, setAsTable] = useState(false);
  const { x, series, decimals } = drawing;

  // Redrawn when the numbers change, not their arrays.
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    let plot = draw(element, drawing, setPointed);
    const sizes = new ResizeObserver(() => {
      if (plot.width === element.clientWidth && plot.height === element.clientHeight) return;
      plot.destroy();
      plot = draw(element, drawing, setPointed);
    });
    sizes.observe(element);
    return () => {
      sizes.disconnect();
      plot.destroy();
    };
  }, [JSON.stringify(drawing), asTable, theme.value, language.value]);

  const known = x.map((_, index) => index).filter((index) => series.some((line) => line.values[index] != null));
  const shown = pointed ?? known[known.length - 1];
  const valueAt = ({ values }: Series, index: number) => {
    const value = values[index];
    return value == null ? "–" : fixed(value, decimals);
  };

  return (
    <figure class="chart">
      <figcaption>
        <span>
          <strong>{title}</strong> <span class="muted">{unit}</span>
        </span>
        <button type="button" class="quiet" onClick={() => setAsTable(!asTable)}>
          {asTable ? t("Chart") : t("Table")} <span class="unseen">{title}</span>
        </button>
        {help && <small>{help}</small>}
      </figcaption>
      {asTable ? (
        <Scroller label={title}>
          <table>
            <thead>
              <tr>
                <th scope="col">{xLabel}</th>
                {series.map(({ label }) => (
                  <th key={label} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {known.map((index) => (
                <tr key={index}>
                  <th scope="row">{plain(x[index])}</th>
                  {series.map((line) => (
                    <td key={line.label}>{valueAt(line, index)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      ) : (
        <>
          <div ref={box} class="plot" role="img" aria-label={t("Line chart of {title}", { title })} />
          <ul class="legend">
            <li class="muted at">{`${xLabel} ${plain(x[shown] ?? 0)}`}</li>
            {series.map((line) => (
              <li key={line.label}>
                <svg viewBox="0 0 22 6" aria-hidden="true">
                  {line.dots ? (
                    <circle
                      cx="11"
                      cy="3"
                      r={line.dots / 2}
                      fill="none"
                      style={{ stroke: `var(--${line.colour})` }}
                      stroke-width="1.5"
                    />
                  ) : (
                    <path
                      d="M0 3h22"
                      style={{ stroke: `var(--${line.colour})` }}
                      stroke-width="3"
                      stroke-dasharray={line.dash?.join(" ")}
                    />
                  )}
                </svg>
                {line.label} <b>{valueAt(line, shown)}</b>
              </li>
            ))}
          </ul>
        </>
      )}
    </figure>
  );
}
