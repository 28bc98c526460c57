/** Browser storage that never throws. Where it is blocked, things last as long as the page does. */
function store(open: () => Storage) {
  const memory = new Map<string, string>();
  return {
    get(key: string): string | null {
      try {
        return open().getItem(`macrogame.${key}`) ?? memory.get(key) ?? null;
      } catch {
        return memory.get(key) ?? null;
      }
    },
    set(key: string, value: string | null): void {
      if (value === null) memory.delete(key);
      else memory.set(key, value);
      try {
        if (value === null) open().removeItem(`macrogame.${key}`);
        else open().setItem(`macrogame.${key}`, value);
      } catch {}
    },
  };
}

export const onDevice = store(() => localStorage);
export const inTab = store(() => sessionStorage);
