import { type Country, nameOf } from "../lib/catalogue";
import { fixed, listed } from "../lib/format";
import { t } from "../lib/i18n";
import type { Report } from "../protocol";
import { placesIn } from "./reading";

export function Winner({ report, winners }: { report: Report; winners: Country[] }) {
  const best = placesIn(report)[0];
  const [welfare, benchmark] = [fixed(best.welfare), report.benchmark?.[best.country]];
  const names = listed(winners.map(nameOf));
  const headline =
    winners.length === 1
      ? t("{country} wins", { country: names })
      : winners.length === 4
        ? t("All four share first place")
        : winners.length
          ? t("{countries} share the win", { countries: names })
          : t("No winner");
  return (
    <section class={`winner of-${winners.length === 1 ? winners[0] : "none"}`}>
      <h2 class="row centre tight">
        {winners.map((country) => (
          <span key={country} class={`flag of-${country}`} data-letter={country} aria-hidden="true" />
        ))}
        {headline}
      </h2>
      <p>
        {winners.length
          ? t("The winning welfare is {welfare}.", { welfare })
          : t("Nobody ended above both the other three and no intervention. The best reached {welfare}.", {
              welfare,
            })}{" "}
        {benchmark !== undefined &&
          t("Had nobody intervened, it would have been {benchmark}.", { benchmark: fixed(benchmark) })}
      </p>
    </section>
  );
}
