import { t } from "../lib/i18n";
import type { ConsoleView } from "../protocol";
import { Select } from "../ui/Select";
import { address, pickAddress } from "./address";
import { bareAddress, JoinCode } from "./JoinCode";

export function Invitation({ view }: { view: ConsoleView }) {
  const { url, others } = view.join;
  return (
    <div class="stack">
      <JoinCode view={view} address={address.value} />
      <details class="measure">
        <summary>{t("Check that phones can get in")}</summary>
        <div class="stack tight">
          <p>
            {t(
              "Before class, scan the square with your own phone, on the wifi that students use. If the join page opens, you are ready.",
            )}
          </p>
          <p>
            {t(
              "If it does not, allow the server through this computer's firewall. If that does not help, the wifi keeps devices apart: put this computer and the class on a hotspot or travel router, or have your department host the server.",
            )}
          </p>
          {others.length > 0 && (
            <Select
              label={t("This computer is on several networks. Show the address:")}
              value={address.value}
              options={[url, ...others].map((each, index) => [index, bareAddress(each)])}
              onPick={pickAddress}
            />
          )}
        </div>
      </details>
    </div>
  );
}
