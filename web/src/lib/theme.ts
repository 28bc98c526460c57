import { computed, effect, signal } from "@preact/signals";
import { onDevice } from "./storage";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(system.matches);
const printing = signal(false);

export const chosenTheme = signal(onDevice.get("theme") ?? "auto");
export const theme = computed(() => {
  if (printing.value) return "light";
  return chosenTheme.value === "auto" ? (systemIsDark.value ? "dark" : "light") : chosenTheme.value;
});

system.addEventListener("change", () => {
  systemIsDark.value = system.matches;
});
for (const event of ["beforeprint", "afterprint"]) {
  addEventListener(event, () => {
    printing.value = event === "beforeprint";
  });
}
effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
