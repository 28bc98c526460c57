import { useState } from "preact/hooks";
import { treatyKind } from "../economy/reading";
import { type Country, catalogue, type Decision, othersThan } from "../lib/catalogue";
import { useLoad, useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import type { TeamView, Treaty } from "../protocol";
import { Cards } from "../ui/Cards";
import { Check } from "../ui/Check";
import { Dialog } from "../ui/Dialog";
import { Flag } from "../ui/Flag";
import { NumberField } from "../ui/NumberField";
import { Problem } from "../ui/Problem";
import { Select } from "../ui/Select";
import { Obligations } from "./Obligations";
import { send } from "./store";

export function ProposalDialog({ view, onClose }: { view: TeamView; onClose: () => void }) {
  const area = view.treaties.find(
    ({ kind, since, members }) => kind === "currency_area" && since !== null && members.includes(view.country),
  );
  const [kind, setKind] = useState<Treaty["kind"]>("free_trade");
  const [partners, setPartners] = useState<Country[]>([]);
  const [tariff, setTariff] = useState(10);
  const [regime, setRegime] = useState("peg");
  const [devaluation, setDevaluation] = useState(5);

  const terms = {
    kind,
    members: kind === "devaluation" ? (area?.members ?? []) : partners,
    ...{
      free_trade: {},
      customs_union: { outer_tariff: tariff },
      currency_area: { regime },
      devaluation: { devaluation },
    }[kind],
  };
  const vetted = useLoad(
    async () => terms.members.length && send<{ locks: Decision }>("vet_treaty", terms),
    JSON.stringify(terms),
  );
  const { busy, error, onSubmit } = useSubmit(() => send("propose", terms).then(onClose));

  const notes = {
    free_trade: t("No tariffs among the members."),
    customs_union: t("No tariffs among the members, and one common tariff on the rest."),
    currency_area: area
      ? t("Enlarge your area, or change its regime. All its members must take part.")
      : t("Fixed rates among the members. Nobody can devalue alone."),
    ...(area?.regime === "peg" && {
      devaluation: t("Your whole area devalues this round. Outsiders learn of it only afterwards."),
    }),
  };
  function pickKind(picked: Treaty["kind"]) {
    setKind(picked);
    if (picked === "currency_area" && area) setPartners(area.members.filter((member) => member !== view.country));
  }
  const range = (name: string) => ({ low: catalogue.instruments[name].low, high: catalogue.instruments[name].high });

  return (
    <Dialog title={t("Propose a treaty")} onClose={onClose}>
      <form class="stack" onSubmit={onSubmit}>
        <Cards
          legend={t("Kind")}
          value={kind}
          onPick={pickKind}
          cards={(Object.entries(notes) as [Treaty["kind"], string][]).map(([value, note]) => ({
            value,
            note,
            title: treatyKind(value),
          }))}
        />
        {kind !== "devaluation" && (
          <fieldset>
            <legend>{t("With")}</legend>
            <div class="row">
              {othersThan(view.country).map((other) => (
                <Check
                  key={other}
                  label={<Flag country={other} />}
                  checked={partners.includes(other)}
                  onChange={(on) =>
                    setPartners(on ? [...partners, other] : partners.filter((partner) => partner !== other))
                  }
                />
              ))}
            </div>
          </fieldset>
        )}
        {kind === "customs_union" && (
          <NumberField label={t("Common outer tariff, %")} value={tariff} onChange={setTariff} {...range("tariff_A")} />
        )}
        {kind === "devaluation" && (
          <NumberField
            label={t("Devaluation, %")}
            value={devaluation}
            onChange={setDevaluation}
            {...range("devaluation")}
          />
        )}
        {kind === "currency_area" && (
          <Select
            label={t("Against the rest of the world")}
            value={regime}
            options={[
              ["peg", t("Peg")],
              ["float", t("Float")],
            ]}
            onPick={setRegime}
          />
        )}
        {!!vetted.data && <Obligations locks={vetted.data.locks} />}
        <Problem error={vetted.error ?? error} />
        <small>
          {t("Once all accept, it binds from this round on, whatever the yearly limits. A member can always leave.")}
        </small>
        <div class="stack stuck-below">
          <button type="submit" class="primary" aria-busy={busy}>
            {t("Send proposal")}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
