const PATHS = {
  close: "M6 6l12 12M18 6L6 18",
  check: "M5 12.5l4.5 4.5L19 7.5",
  home: "M4 5h16v14H4zM8 9h8M8 12.5h8M8 16h4",
  sliders: "M4 7h16M4 17h16M9 4v6M15 14v6",
  chart: "M4 4v16h16M7 15l4-5 3 3 5-7",
  globe: "M12 3a9 9 0 100 18 9 9 0 000-18zM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18",
  chat: "M4 5h16v11H10l-4 4v-4H4z",
  people:
    "M9 5a3.2 3.2 0 100 6.4A3.2 3.2 0 009 5zM3 19c0-6 12-6 12 0M16 5.4c3 1 3 4.600 0 5.600M18 14.500c2 .8 3 2.500 3 4.500",
  lock: "M6 11h12v9H6zM9 11V7a3 3 0 016 0v4",
  clock: "M12 3a9 9 0 100 18 9 9 0 000-18zM12 7v5l3 2",
  play: "M8 5l11 7-11 7z",
  pause: "M8 5v14M16 5v14",
  back: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  up: "M6 15l6-6 6 6",
  down: "M6 9l6 6 6-6",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  bolt: "M13 3L5 14h6l-1 7 8-11h-6z",
  pen: "M4 20l1-5L16 4l4 4L9 19z",
  screen: "M3 5h18v11H3zM9 20h6M12 16v4",
  minus: "M6 12h12",
  plus: "M6 12h12M12 6v12",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
