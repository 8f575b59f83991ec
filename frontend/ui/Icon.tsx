const ICONS = {
  alert: "M12 3 2 20h20zM12 10v4M12 17v.1",
  back: "M15 5l-7 7 7 7",
  bell: "M5 17h14l-2-3v-4a5 5 0 0 0-10 0v4zM10 20h4",
  boat: "M3 14h18l-3 6H6zM7 14V9h9l2 5M11 9V5",
  bus: "M5 4h14v14H5zM5 12h14M8 18v2M16 18v2M8 15h.1M16 15h.1",
  check: "M4 13l5 5L20 7",
  clock: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 7v5l3 2",
  close: "M6 6l12 12M18 6 6 18",
  document: "M6 3h8l4 4v14H6zM14 3v4h4M9 12h6M9 16h6",
  flag: "M5 21V4h13l-3 4 3 4H5",
  helicopter: "M6 5h14M13 5v3M2 9v3h6a5 5 0 0 0 5 4h7v-2a6 6 0 0 0-6-6h-2l-4 4M10 20h11M14 16v4",
  home: "M3 11l9-8 9 8M6 9v11h12V9",
  list: "M9 6h11M9 12h11M9 18h11M4 6h.1M4 12h.1M4 18h.1",
  log: "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3",
  map: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  medical: "M9 3h6v6h6v6h-6v6H9v-6H3V9h6z",
  minus: "M5 12h14",
  moon: "M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10",
  more: "M4 7h16M4 12h16M4 17h16",
  next: "M9 5l7 7-7 7",
  people:
    "M9 4a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7M2 20a7 6 0 0 1 14 0M16 4.5a3.5 3.5 0 0 1 0 6M19 15a6 6 0 0 1 3 5",
  person: "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M4 21a8 6 0 0 1 16 0",
  phone: "M4 4h4l2 5-2 2a12 12 0 0 0 5 5l2-2 5 2v4h-2A14 14 0 0 1 4 6z",
  picture: "M4 4h7v9H4zM15 4h5v5h-5zM15 13h5v7h-5zM4 17h7v3H4z",
  place: "M12 21c-4-4-7-7-7-11a7 7 0 0 1 14 0c0 4-3 7-7 11M12 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4",
  plus: "M5 12h14M12 5v14",
  qr: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2v3h4v3h-6",
  radio: "M7 8h10v13H7zM9 8V2M10 12h4M10 15h4M10 18h4",
  search: "M10 4a6 6 0 1 0 0 12 6 6 0 0 0 0-12M15 15l5 5",
  sun: "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1 1M18 18l1 1M5 19l1-1M18 6l1-1",
  tag: "M3 3h8l10 10-8 8L3 11zM8 8h.1",
  upload: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
};

/** One of ours by name, or a path of your own stroked on a 24 by 24 grid. */
export type IconName = keyof typeof ICONS | `M${string}`;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name as keyof typeof ICONS] ?? name} />
    </svg>
  );
}
