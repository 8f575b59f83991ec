import type { Mark } from "./marks.ts";

/** Stroked on a 24 by 24 grid, as icons are. */
export const SYMBOLS: Record<NonNullable<Mark["symbol"]>, `M${string}`> = {
  casualty: "M12 3 2 20h20zM12 10v4M12 17v.1",
  installation: "M3 13h18M6 13v8M18 13v8M6 16l12 4M9 13l3-10 3 10",
  vessel: "M3 14h18l-3 6H6zM7 14V9h9l2 5M11 9V5",
  helicopter: "M6 5h14M13 5v3M2 9v3h6a5 5 0 0 0 5 4h7v-2a6 6 0 0 0-6-6h-2l-4 4M10 20h11M14 16v4",
  aeroplane: "M12 2v18M3 14l9-6 9 6M8 21l4-2 4 2",
  raft: "M5 14h14a2.5 2.5 0 0 1 0 5H5a2.5 2.5 0 0 1 0-5M6 14l6-9 6 9",
  person: "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M4 21a8 6 0 0 1 16 0",
  beacon: "M12 11v10M8 7a6 6 0 0 0 0 8M16 7a6 6 0 0 1 0 8M5 4a10 10 0 0 0 0 14M19 4a10 10 0 0 1 0 14",
  datum: "M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12M12 2v20M2 12h20",
  site: "M3 11l9-8 9 8M6 9v11h12V9",
  hospital: "M9 3h6v6h6v6h-6v6H9v-6H3V9h6z",
  dot: "M12 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6",
};

const SHAPES: Record<Mark["shape"], `M${string}`> = {
  point: SYMBOLS.dot,
  circle: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18",
  line: "M3 20V6h6v12h6V6h6v14",
  polygon: "M4 7l13-4 4 14-14 4z",
  grid: "M4 4h16v16H4zM4 12h16M12 4v16",
};

export const symbolOf = ({ symbol, shape }: Mark) => (symbol && SYMBOLS[symbol]) ?? SHAPES[shape];
