import { COUNTRIES } from "../lib/catalogue";
import type { Report } from "../protocol";
import { Flag } from "../ui/Flag";
import { Moves } from "./Moves";

/** What each government did in one round. */
export function Decisions({ reports, round, most }: { reports: Report[]; round: number; most: number }) {
  return (
    <div class="decisions">
      {COUNTRIES.map((country) => (
        <div key={country}>
          <Flag country={country} bare />
          <Moves reports={reports} round={round} country={country} most={most} />
        </div>
      ))}
    </div>
  );
}
