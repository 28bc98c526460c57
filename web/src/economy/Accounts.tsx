import { useState } from "preact/hooks";
import { COUNTRIES, catalogue } from "../lib/catalogue";
import { fixed } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Report } from "../protocol";
import { Check } from "../ui/Check";
import { Scroller } from "../ui/Scroller";
import { CountryHeads } from "./CountryHeads";

export function Accounts({ report }: { report: Report }) {
  const [asShares, setAsShares] = useState(true);
  return (
    <>
      <Check
        label={t("As % of GDP, instead of in each country's own money")}
        checked={asShares}
        onChange={setAsShares}
      />
      {catalogue.accounts.map(({ label, lines }) => (
        <Scroller key={label} label={tr(label)}>
          <table class="accounts">
            <CountryHeads corner={tr(label)} />
            <tbody>
              {lines
                .filter(({ name }) => name in report.countries.A.accounts)
                .map(({ name, label, role }) => (
                  <tr key={name} class={role}>
                    <th scope="row">{tr(label)}</th>
                    {COUNTRIES.map((country) => {
                      const { accounts } = report.countries[country];
                      return (
                        <td key={country}>
                          {fixed(asShares ? (100 * accounts[name]) / accounts.gdp : accounts[name])}
                        </td>
                      );
                    })}
                  </tr>
                ))}
            </tbody>
          </table>
        </Scroller>
      ))}
    </>
  );
}
