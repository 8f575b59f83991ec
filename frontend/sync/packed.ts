import type { Change, Changes } from "./types.ts";

type Packed = NonNullable<Changes["packed"]>[number];

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const DASH_BEFORE = [4, 6, 8, 10];

function uuids(base64: string): string[] {
  const bytes = atob(base64);
  return Array.from({ length: bytes.length / 16 }, (_, row) => {
    let id = "";
    for (let at = 0; at < 16; at++)
      id += `${DASH_BEFORE.includes(at) ? "-" : ""}${HEX[bytes.charCodeAt(row * 16 + at)]}`;
    return id;
  });
}

function rowsOf({ kind, ids, shapes, shape, columns }: Packed): Change[] {
  const values = new Map(Object.entries(columns).map(([name, column]) => [name, column.values()]));
  return (typeof ids === "string" ? uuids(ids) : ids).map((id, row) => {
    const names = shapes[shape[row] ?? 0] ?? [];
    return {
      kind,
      id,
      data: Object.fromEntries(names.map((name) => [name, values.get(name)?.next().value])),
    };
  });
}

/** All the records of a page that was asked for with `packed=1`. */
export const unpacked = ({ records, packed = [] }: Pick<Changes, "records" | "packed">): Change[] =>
  records.concat(...packed.map(rowsOf));
