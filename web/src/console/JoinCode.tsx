import { t } from "../lib/i18n";
import type { ProjectorView } from "../protocol";

export const bareAddress = (url: string): string => url.replace(/^https?:\/\//, "");

export function JoinCode({ view, address = 0 }: { view: ProjectorView; address?: number }) {
  const { code, join } = view;
  return (
    <div class="join-code">
      <img src={`/api/games/${code}/qr.svg?address=${address}`} alt={t("QR code for joining the game")} />
      <div>
        <p class="muted">{t("Scan the square, or go to")}</p>
        <p class="address">{bareAddress([join.url, ...join.others][address] ?? join.url)}</p>
        <p class="muted">{t("and enter the code")}</p>
        <p class="code">{code}</p>
        {join.warning && (
          <p class="notice bad">
            {join.warning === "loopback"
              ? t(
                  "Phones cannot reach this address: the server listens to this computer only. Start it without --host, or with --public-url.",
                )
              : t(
                  "Phones cannot reach this address: this computer is on no network. Connect it to the students' wifi, and reload.",
                )}
          </p>
        )}
      </div>
    </div>
  );
}
