import { api, atMost } from "../lib/api";
import type { Plan } from "../protocol";

export function saveSettings(plan: Plan): void {
  const file = new Blob([
    JSON.stringify({ format: "macrogame-settings", version: 1, plan: { ...plan, locked: false } }, null, 2),
  ]);
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: "macrogame-settings.json",
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export const openSettings = (file: File): Promise<Plan> => api<Plan>("/settings/read", { body: atMost(0.2, file) });
