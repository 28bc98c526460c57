import { assignmentText, gameTitle, goalHelp } from "../economy/reading";
import { catalogue } from "../lib/catalogue";
import { duration, valueText } from "../lib/format";
import { plain, t, tr } from "../lib/i18n";
import type { ConsoleView } from "../protocol";
import { Link } from "../ui/Link";
import { Pending } from "../ui/Pending";
import { Scroller } from "../ui/Scroller";
import { address } from "./address";
import { JoinCode } from "./JoinCode";
import { LecturerPage } from "./LecturerPage";
import { StartingPoint } from "./StartingPoint";
import { useLiveView } from "./store";

/** Two pages for students, written from this game's own settings. It gives away no shocks. */
export function Handout({ code }: { code: string }) {
  const live = useLiveView<ConsoleView>(code, "console");
  if (!live.data) {
    return (
      <LecturerPage title={code}>
        <h1>{t("Student briefing")}</h1>
        <Pending on={live} />
      </LecturerPage>
    );
  }
  const { rules, plan } = live.data;
  const variant = catalogue.variants[rules.variant];
  const fixedByRegime = { free: [], peg: ["regime"], float: ["regime", "devaluation"] }[plan.regime] as string[];
  const instruments = variant.instruments
    .filter((name) => name !== "currency_area" && !fixedByRegime.includes(name) && plan.instruments[name] !== null)
    .map((name) => catalogue.instruments[name]);
  const formulas: Record<string, string> = {
    growth: t("{weight} × (growth − {target})", { weight: rules.weights.growth, target: rules.targets.growth }),
    employment: t("{weight} × ({target}² − unemployment²)", {
      weight: rules.weights.employment,
      target: rules.targets.employment,
    }),
    prices: t("−{weight} × (inflation − {target})²", { weight: rules.weights.prices, target: rules.targets.prices }),
    payments: t("−{weight} × current account²", { weight: rules.weights.payments }),
    support: t("−{weight} for each drastic step, squared", { weight: rules.weights.support }),
  };

  return (
    <LecturerPage title={t("Student briefing")}>
      <div class="row no-print">
        <Link to={`/console/${code}`}>{t("Back to the console")}</Link>
        <button type="button" class="primary" onClick={() => print()}>
          {t("Print")}
        </button>
      </div>
      <article class="sheet handout stack">
        <div>
          <p class="kicker">{t("Student briefing")}</p>
          <h1>{gameTitle(rules)}</h1>
        </div>
        <JoinCode view={live.data} address={address.value} />
        <h2>{t("Your task")}</h2>
        <p>
          {t("Your team governs one of four economies for {rounds} years, one per round.", { rounds: rules.rounds })}{" "}
          {tr(variant.help)} {tr(catalogue.scenarios[rules.scenario].help)} <b>{assignmentText(rules.assignment)}</b>{" "}
          {rules.legacy > 0 &&
            t("After the last round your policy stays in place for {years} more years, which still count.", {
              years: rules.legacy,
            })}
        </p>
        <StartingPoint view={live.data} />
        <h2>{t("How welfare is scored")}</h2>
        <p>
          {t(
            "Welfare starts at 100. Each year adds the points below. Jobs, prices and the current account each cost at most 10 a year.",
          )}
        </p>
        <dl class="terms">
          {Object.values(catalogue.weights).map(({ name, label }) => (
            <div key={name}>
              <dt>{tr(label)}</dt>
              <dd>
                {goalHelp(name, rules)} <small>{formulas[name]}</small>
              </dd>
            </div>
          ))}
        </dl>
        <h2>{t("Each round")}</h2>
        <ol class="steps">
          <li>{t("Read what happened, and see which goal is furthest off.")}</li>
          <li>
            {t("Agree on a policy. Your teammates see the same sliders.")}{" "}
            {rules.forecast_years > 0 && t("The forecast shows what it would do if the others change nothing.")}
          </li>
          {rules.treaties && (
            <li>{t("Bargain. Countries can sign a free-trade zone, a customs union or a currency area.")}</li>
          )}
          <li>
            {t("Submit. You can revise until the round closes. If you do not submit, last year's policy stands.")}{" "}
            {plan.timer && t("Time per round: {time}.", { time: duration(plan.timer) })}
          </li>
        </ol>
        {rules.chat && (
          <small>{t("The lecturer can read every message, and can mute you or switch the chat off.")}</small>
        )}
      </article>
      <article class="sheet handout stack">
        <h2>{t("Your instruments")}</h2>
        {plan.regime !== "free" && (
          <p>
            {t("Every country's exchange-rate regime is fixed: {regime}.", {
              regime: valueText("regime", plan.regime),
            })}
          </p>
        )}
        <Scroller label={t("Your instruments")}>
          <table class="reference">
            <thead>
              <tr>
                {[t("Instrument"), t("Start"), t("Range"), t("Most per year"), t("Drastic step")].map((head) => (
                  <th key={head} scope="col">
                    {head}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {instruments.map(({ name, label, unit, help, start, low, high, step, drastic, one_off, choices }) => (
                <tr key={name}>
                  <th scope="row">
                    <b>{tr(label)}</b>{" "}
                    {[
                      tr(unit),
                      one_off && t("one year only"),
                      (plan.instruments[name] ?? 1) > 1 &&
                        t("from round {round}", { round: plan.instruments[name] ?? 1 }),
                    ]
                      .filter(Boolean)
                      .join(" · ")}
                    <small>{tr(help)}</small>
                  </th>
                  <td>{typeof start === "number" ? plain(start) : valueText(name, start)}</td>
                  <td>{choices.length ? "" : t("{low} to {high}", { low, high })}</td>
                  <td>{step && plain(step)}</td>
                  <td>{drastic && plain(drastic)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
        <small>
          {t(
            "Political support costs {weight} points a year for an instrument that is one drastic step away from its start, and four times that for two steps. It may take some years to get that far.",
            { weight: rules.weights.support },
          )}
        </small>
      </article>
    </LecturerPage>
  );
}
