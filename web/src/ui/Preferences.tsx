import { languages } from "../lib/catalogue";
import { language, setLanguage, t } from "../lib/i18n";
import { attempt } from "../lib/notices";
import { onDevice } from "../lib/storage";
import { chosenTheme } from "../lib/theme";
import { type Option, Select } from "./Select";

export function Preferences() {
  const spoken = Object.entries(languages).map(([code, { name }]): Option<string> => [code, name]);
  function pickLanguage(code: string) {
    onDevice.set("language", code);
    attempt(() => setLanguage(code));
  }
  function pickTheme(theme: string) {
    onDevice.set("theme", theme);
    chosenTheme.value = theme;
  }
  return (
    <div class="preferences">
      <Select
        label={t("Language")}
        value={language.value}
        options={[["en", "English"], ...spoken]}
        onPick={pickLanguage}
      />
      <Select
        label={t("Appearance")}
        value={chosenTheme.value}
        options={[
          ["auto", t("Automatic")],
          ["light", t("Light")],
          ["dark", t("Dark")],
        ]}
        onPick={pickTheme}
      />
    </div>
  );
}
