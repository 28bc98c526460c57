import { COUNTRIES, type Country, nameOf, othersThan } from "../lib/catalogue";
import { fixed, valueText } from "../lib/format";
import { plain, t } from "../lib/i18n";
import type { Report, Treaty } from "../protocol";
import { Flag } from "../ui/Flag";
import { Scroller } from "../ui/Scroller";
import { CountryHeads } from "./CountryHeads";
import { treatyTitle } from "./reading";

const AT: Record<string, [number, number]> = { A: [52, 52], B: [308, 52], C: [308, 278], D: [52, 278] };
const RADIUS = 42;

/** A point on the way from one country to another, `aside` to the right of the straight line. */
function along(from: Country, to: Country, distance: number, aside: number): [number, number] {
  const [[x, y], [endX, endY]] = [AT[from], AT[to]];
  const length = Math.hypot(endX - x, endY - y);
  const [dx, dy, gone] = [(endX - x) / length, (endY - y) / length, distance < 0 ? length + distance : distance];
  return [x + dx * gone - dy * aside, y + dy * gone + dx * aside];
}

/** Who sells to whom, at what tariff and exchange rate, and in which blocs. */
export function WorldMap({ report, treaties }: { report: Report; treaties: Treaty[] }) {
  const blocs = treaties.filter((treaty) => treaty.since !== null && treaty.kind !== "devaluation");
  const flows = COUNTRIES.flatMap((buyer) =>
    othersThan(buyer).map((seller) => {
      const { imports, policy } = report.countries[buyer];
      return { buyer, seller, size: imports[seller], tariff: policy[`tariff_${seller}`] as number };
    }),
  );
  const largest = Math.max(...flows.map(({ size }) => size));
  const family = (treaty: Treaty) => (treaty.kind === "currency_area" ? "money" : "trade");
  return (
    <figure class="world-map stack">
      <svg viewBox="0 0 360 330" role="img" aria-label={t("Map of trade. The table below has the same figures.")}>
        {blocs.map((bloc) => (
          <polygon
            key={bloc.id}
            class={`bloc ${family(bloc)}`}
            points={bloc.members.map((member) => AT[member]).join(" ")}
          />
        ))}
        {flows.map(({ buyer, seller, size }) => {
          const half = 0.8 + 4.2 * (size / largest) ** 2;
          const corner = (distance: number, aside: number) => along(seller, buyer, distance, 12 + aside);
          const [tail, neck, tip] = [RADIUS + 3, -RADIUS - 14, -RADIUS - 1];
          const outline = [
            corner(tail, -half),
            corner(neck, -half),
            corner(neck, -half - 4),
            corner(tip, 0),
            corner(neck, half + 4),
            corner(neck, half),
            corner(tail, half),
          ];
          return <polygon key={buyer + seller} class={`flow of-${seller}`} points={outline.join(" ")} />;
        })}
        {flows.map(({ buyer, seller, tariff }) => {
          const diagonal = AT[buyer][0] !== AT[seller][0] && AT[buyer][1] !== AT[seller][1];
          return (
            <g
              key={buyer + seller}
              class={tariff > 10 ? "toll high" : "toll"}
              transform={`translate(${along(seller, buyer, -RADIUS - (diagonal ? 58 : 38), 12)})`}
            >
              <rect x="-17" y="-9" width="34" height="18" rx="9" />
              <text y="4">{plain(Math.round(tariff))}%</text>
            </g>
          );
        })}
        {COUNTRIES.map((country) => {
          const { figures, policy } = report.countries[country];
          return (
            <g key={country} class={`land of-${country}`} transform={`translate(${AT[country]})`}>
              <circle r={RADIUS - 2} />
              <text y="-9" class="name">
                {nameOf(country)}
              </text>
              <text y="8">{fixed(figures.exchange, 2)}</text>
              <text y="23">{valueText("regime", policy.regime)}</text>
            </g>
          );
        })}
      </svg>
      <figcaption class="stack tight">
        {blocs.map((bloc) => (
          <span key={bloc.id} class={`key ${family(bloc)}`}>
            {treatyTitle(bloc)}
          </span>
        ))}
        <small>
          {t(
            "Arrows are exports: the wider, the more. Each carries the tariff that its buyer charged. Under a country's name is its exchange rate: higher means a weaker currency.",
          )}
        </small>
        <details>
          <summary>{t("As a table")}</summary>
          <Scroller label={t("Trade")}>
            <table>
              <caption>{t("Imports in % of the buyer's GDP, with its tariff in brackets.")}</caption>
              <CountryHeads corner={t("Buyer ↓ Seller →")} />
              <tbody>
                {COUNTRIES.map((buyer) => (
                  <tr key={buyer}>
                    <th scope="row">
                      <Flag country={buyer} />
                    </th>
                    {COUNTRIES.map((seller) => {
                      const flow = flows.find((entry) => entry.buyer === buyer && entry.seller === seller);
                      return <td key={seller}>{flow ? `${fixed(flow.size)} (${plain(flow.tariff)}%)` : "–"}</td>;
                    })}
                  </tr>
                ))}
                <tr class="total">
                  <th scope="row">{t("Exchange rate")}</th>
                  {COUNTRIES.map((country) => {
                    const { figures, policy } = report.countries[country];
                    return (
                      <td key={country}>{`${fixed(figures.exchange, 2)} ${valueText("regime", policy.regime)}`}</td>
                    );
                  })}
                </tr>
              </tbody>
            </table>
          </Scroller>
        </details>
      </figcaption>
    </figure>
  );
}
