import { signal } from "@preact/signals";

const parts = () => location.pathname.split("/").filter(Boolean);

/** The parts of the address between its slashes. */
export const route = signal(parts());

export function go(path: string, { replace = false } = {}): void {
  history[replace ? "replaceState" : "pushState"](null, "", path);
  dispatchEvent(new PopStateEvent("popstate"));
  scrollTo(0, 0);
}

addEventListener("popstate", () => {
  route.value = parts();
});
