import { COUNTRIES, type Country, catalogue, nameOf, othersThan } from "../lib/catalogue";
import { figureText, fixed, rounded, signed, sum } from "../lib/format";
import { t, tr } from "../lib/i18n";
import type { Report } from "../protocol";
import { Flag } from "../ui/Flag";
import { Scroller } from "../ui/Scroller";
import { pointsOf } from "./reading";

/** Why a year went as it did. The parts are rounded first, and what is left is "momentum", so that each row adds up. */
export function Briefing({ before, report, country }: { before: Report; report: Report; country: Country }) {
  const [was, now] = [before.countries[country], report.countries[country]];
  if (!now.causes.points) {
    return <p>{t("This round cannot be split by cause: without some of its decisions, it has no solution.")}</p>;
  }
  function split(name: string, change: number) {
    const parts = Object.fromEntries(COUNTRIES.map((actor) => [actor, rounded(now.causes[name][actor])]));
    return { change: rounded(change), parts, rest: rounded(change) - sum(Object.values(parts)) };
  }
  const goals = Object.entries(catalogue.goals);
  const changeIn = (figure: string) => rounded(now.figures[figure]) - rounded(was.figures[figure]);
  const score = split("points", pointsOf(now));
  const rows = [
    ...goals.map(([, figure]) => ({ label: tr(catalogue.figures[figure].label), ...split(figure, changeIn(figure)) })),
    { label: t("Welfare"), ...score },
  ];

  const [, moved] = goals.reduce((a, b) => (Math.abs(changeIn(b[1])) > Math.abs(changeIn(a[1])) ? b : a));
  const movement = {
    figure: tr(catalogue.figures[moved].label),
    from: figureText(moved, was.figures[moved]),
    to: figureText(moved, now.figures[moved]),
  };
  const size = (points: number) => ({ points: fixed(Math.abs(points)) });
  const silent = now.source === "silent";
  const own = score.parts[country];
  const sentences = [
    changeIn(moved) > 0 && t("{figure} rose from {from} to {to}.", movement),
    changeIn(moved) < 0 && t("{figure} fell from {from} to {to}.", movement),
    silent && t("Your team did not submit, so its standing policy applied."),
    own > 0 &&
      (silent
        ? t("Your treaties earned {points} points.", size(own))
        : t("Your own decisions earned {points} points.", size(own))),
    own < 0 &&
      (silent
        ? t("Your treaties cost {points} points.", size(own))
        : t("Your own decisions cost {points} points.", size(own))),
    ...othersThan(country).map((other) => {
      const values = { country: nameOf(other), ...size(score.parts[other]) };
      if (!score.parts[other]) return false;
      return score.parts[other] > 0
        ? t("{country}'s decisions gave you {points}.", values)
        : t("{country}'s decisions cost you {points}.", values);
    }),
    rounded(score.rest) > 0 && t("Shocks and the momentum of earlier years added {points}.", size(score.rest)),
    rounded(score.rest) < 0 && t("Shocks and the momentum of earlier years cost {points}.", size(score.rest)),
  ].filter(Boolean);

  const actors = COUNTRIES.filter((actor) => actor === country || rows.some(({ parts }) => parts[actor]));
  const cell = (value: number) => (rounded(value) ? signed(value) : "0");
  return (
    <>
      <p class="lead">{sentences.join(" ") || t("Nothing moved: the economy stayed on its path.")}</p>
      <Scroller label={t("Changes, by whose decision caused them")}>
        <table class="crowded">
          <caption>{t("Changes, by whose decision caused them")}</caption>
          <thead>
            <tr>
              <td />
              {actors.map((actor) => (
                <th key={actor} scope="col">
                  <Flag country={actor} bare />
                </th>
              ))}
              <th scope="col">{t("Rest")}</th>
              <th scope="col">{t("Total")}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, parts, rest, change }, index) => (
              <tr key={label} class={index === goals.length ? "total" : ""}>
                <th scope="row">{label}</th>
                {actors.map((actor) => (
                  <td key={actor}>{cell(parts[actor])}</td>
                ))}
                <td>{cell(rest)}</td>
                <td>
                  <b>{signed(change)}</b>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <small>{t("“Rest” is shocks and the momentum of earlier years, your own past decisions included.")}</small>
    </>
  );
}
