/** The open tab is kept in the browser's history, so that Back and a reload do what a student expects. */
import { signal } from "@preact/signals";

const remembered = (): string => history.state?.tab ?? "home";

export const tab = signal(remembered());

export function openTab(id: string): void {
  if (id !== tab.value) history.pushState({ tab: id }, "");
  tab.value = id;
}

addEventListener("popstate", () => {
  tab.value = remembered();
});
