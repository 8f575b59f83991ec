import { moved, near, type Point } from "../positions/geodesy.ts";
import { fromWritten } from "../positions/writing.ts";
import { incidentOf } from "../shell/index.ts";
import type { Records, Row, Seat } from "../sync/index.ts";

export type Mark = Records["mark"];
export type MarkRow = Row<"mark">;

/** The seat's marks. A casualty's position that is not sent yet takes the place of the server's. */
export function marksOf(seat: Seat): readonly MarkRow[] {
  const known = seat.all("mark");
  if (!seat.pending("call.updated").some(({ data }) => data.position !== undefined)) return known;
  const { call, title } = incidentOf(seat);
  const others = known.filter(({ id }) => id !== "casualty");
  const at = fromWritten(call.position ?? "");
  if (!at) return others;
  const look = { symbol: "casualty", tone: "danger", detail: "Not sent yet" } as const;
  const data: Mark = { shape: "point", label: call.installation || title, points: [[...at]], ...look };
  return [{ id: "casualty", data }, ...others];
}

/** Longitudes that run on past 180° without a jump, starting near `meridian`. */
export function unbroken(points: readonly (readonly number[])[], meridian: number): Point[] {
  let last = meridian;
  return points.map(([lat = 0, lon = 0]) => {
    last = near(lon, last);
    return [lat, last];
  });
}

/** The points that bound a mark. */
export function outline({ shape, points, radius = 0 }: Mark, meridian: number): Point[] {
  const placed = unbroken(points, meridian);
  const [centre] = placed;
  if (shape !== "circle" || !centre) return placed;
  return Array.from({ length: 72 }, (_, step) => moved(centre, step * 5, radius));
}

/** What a range is measured to: a point, the start of a line, or the middle of an area. */
export function anchor({ shape, points }: Mark, meridian = 0): Point {
  const placed = unbroken(points, meridian);
  if (shape === "line") return placed[0] ?? [0, 0];
  const middle = (axis: 0 | 1) => {
    const values = placed.map((point) => point[axis]);
    return (Math.min(...values) + Math.max(...values)) / 2;
  };
  return [middle(0), middle(1)];
}
