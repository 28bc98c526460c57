import { COUNTRIES } from "../lib/catalogue";
import { Flag } from "../ui/Flag";

/** The head of a table that has a column for each country. */
export function CountryHeads({ corner }: { corner: string }) {
  return (
    <thead>
      <tr>
        <th scope="col">{corner}</th>
        {COUNTRIES.map((country) => (
          <th key={country} scope="col" class="country-head">
            <Flag country={country} />
          </th>
        ))}
      </tr>
    </thead>
  );
}
