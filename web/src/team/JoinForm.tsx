import { useState } from "preact/hooks";
import { api, type Refusal } from "../lib/api";
import { COUNTRIES, type Country } from "../lib/catalogue";
import { useSubmit } from "../lib/hooks";
import { t } from "../lib/i18n";
import { onDevice } from "../lib/storage";
import type { Door } from "../protocol";
import { Cards } from "../ui/Cards";
import { Flag } from "../ui/Flag";
import { Link } from "../ui/Link";
import { Problem } from "../ui/Problem";
import { Select } from "../ui/Select";
import { TextField } from "../ui/TextField";
import { seatOnDevice, takeSeat } from "./seats";

export function JoinForm({ door }: { door: Door }) {
  const [name, setName] = useState(onDevice.get("name") ?? "");
  const [country, setCountry] = useState<Country>();
  const [world, setWorld] = useState(1);
  const [pin, setPin] = useState("");
  const [refusedWith, setRefusedWith] = useState<string[]>([]);

  const started = door.phase !== "lobby" || refusedWith.includes("pin_required");
  const offRoster = refusedWith.includes("not_on_roster");
  const choosing = door.seating === "choice" || offRoster || (started && door.seating === "random");
  const mayAsk = !door.locked && (started || offRoster || refusedWith.includes("seat_taken"));

  async function join(ask: boolean) {
    const body = { name, ask, ...(choosing && { country, world }), ...(started && !ask && pin && { pin }) };
    try {
      const { token } = await api<{ token: string }>(`/games/${door.code}/join`, { body });
      takeSeat(door.code, token, name.trim());
    } catch (error) {
      setRefusedWith([...refusedWith, (error as Refusal).code]);
      throw error;
    }
  }
  const joining = useSubmit(() => join(false));
  const asking = useSubmit(() => join(true));
  const known = seatOnDevice(door.code);

  return (
    <>
      {known && (
        <div class="stack tight">
          <button type="button" class="primary large" onClick={() => takeSeat(door.code, known.token, known.name)}>
            {t("Continue as {name}", { name: known.name })}
          </button>
          <p class="muted centre">{t("Or join as someone else:")}</p>
        </div>
      )}
      {door.locked && <p class="notice">{t("The lecturer has closed this game to newcomers.")}</p>}
      <form class="stack" onSubmit={joining.onSubmit}>
        <TextField
          label={door.seating === "roster" ? t("Your full name or student number") : t("Your name")}
          value={name}
          onInput={setName}
          maxLength={60}
          autocomplete="name"
          required
        />
        {choosing && door.worlds.length > 1 && (
          <Select
            label={t("World")}
            help={t("Each world is a game of its own, with four countries.")}
            value={world}
            options={door.worlds.map((_, index) => [index + 1, t("World {world}", { world: index + 1 })])}
            onPick={setWorld}
          />
        )}
        {choosing ? (
          <Cards
            legend={t("Your country")}
            class="pairs"
            value={country}
            onPick={setCountry}
            cards={COUNTRIES.map((value) => {
              const { students, bot } = door.worlds[world - 1][value];
              const note = bot ? t("Bot") : students ? t("{students} joined", { students }) : t("Nobody yet");
              return { value, title: <Flag country={value} />, note };
            })}
          />
        ) : (
          <p class="muted">{t("You will be given a team.")}</p>
        )}
        {started && (
          <TextField
            label={t("Team PIN")}
            help={t("The game has started. Your teammates can see the PIN under “Team”.")}
            value={pin}
            onInput={setPin}
            maxLength={12}
            inputMode="numeric"
          />
        )}
        <Problem error={asking.error ?? joining.error} />
        <button type="submit" class={known ? "large" : "primary large"} aria-busy={joining.busy}>
          {t("Join")}
        </button>
        {mayAsk && (
          <button
            type="button"
            aria-busy={asking.busy}
            onClick={(event) => event.currentTarget.form?.reportValidity() && asking.onSubmit()}
          >
            {t("Ask the lecturer to let me in")}
          </button>
        )}
      </form>
      {door.practice && <Link to={`/practice/${door.code}`}>{t("Practise alone against bots")}</Link>}
    </>
  );
}
