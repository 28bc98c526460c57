import { useLayoutEffect } from "preact/hooks";

/** Makes all type grow with the screen, for reading from the back of a hall. */
export function useHallSize(on = true): void {
  useLayoutEffect(() => {
    document.documentElement.classList.toggle("hall", on);
    return () => document.documentElement.classList.remove("hall");
  }, [on]);
}
