import { useEffect } from "preact/hooks";
import { t } from "../lib/i18n";
import { attempt, notify } from "../lib/notices";
import { go } from "../lib/router";
import { Flag } from "../ui/Flag";
import { Page } from "../ui/Page";
import { Pending } from "../ui/Pending";
import { forgetSeat, seatOnDevice, tokenInTab } from "./seats";
import { open, reports, seat, send, state } from "./store";
import { TeamScreen } from "./TeamScreen";

/** Connects with this browser's seat, or sends the student to get one. */
export function Play({ code }: { code: string }) {
  useEffect(() => {
    const token = tokenInTab(code) ?? seatOnDevice(code)?.token;
    if (!token) return go(`/join/${code}`, { replace: true });
    return open(token, () => {
      forgetSeat(code, token);
      notify(t("You no longer have a seat in this game. Join again."));
      go(`/join/${code}`, { replace: true });
    });
  }, [code]);

  if (seat.value && state.value && reports.value.length) return <TeamScreen view={state.value} />;
  return (
    <Page title={code} narrow>
      <h1>{seat.value?.waiting ? t("Waiting for the lecturer") : code}</h1>
      {seat.value?.waiting ? (
        <div class="stack">
          <p class="row">
            {t("You have asked to join")} <Flag country={seat.value.country} />
          </p>
          <p class="empty waiting">{t("This page will go on by itself once you are let in.")}</p>
          <button type="button" onClick={() => attempt(() => send("leave", {}))}>
            {t("Cancel")}
          </button>
        </div>
      ) : (
        <Pending />
      )}
    </Page>
  );
}
