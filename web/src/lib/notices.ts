/** Passing messages, and questions that must be answered before something drastic. */
import { signal } from "@preact/signals";

export const toast = signal<{ text: string; bad: boolean } | null>(null);
export const spoken = signal("");
export const question = signal<{ title: string; text: string; action: string; settle: (yes: boolean) => void } | null>(
  null,
);

let timer = 0;

export function notify(text: string, bad = false): void {
  toast.value = { text, bad };
  clearTimeout(timer);
  timer = setTimeout(
    () => {
      toast.value = null;
    },
    bad ? 12000 : 4000,
  );
}

/** Runs an action and shows why it failed, if it did. Resolves to whether it worked. */
export async function attempt(action: () => Promise<unknown>): Promise<boolean> {
  try {
    await action();
    return true;
  } catch (error) {
    notify((error as Error).message, true);
    return false;
  }
}

export function confirm(title: string, text: string, action: string): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (yes: boolean) => {
      question.value = null;
      resolve(yes);
    };
    question.value = { title, text, action, settle };
  });
}
