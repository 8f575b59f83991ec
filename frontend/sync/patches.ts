import type { Change, Changes } from "./types.ts";

type Fields = Record<string, unknown>;
type Patch = Pick<Change, "kind" | "id"> & { patch: Fields };

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function laidOver(old: unknown, patch: unknown): unknown {
  if (!isObject(old) || !isObject(patch)) return patch;
  const changed = Object.entries(patch).map(([name, value]) => [name, laidOver(old[name], value)]);
  return { ...old, ...Object.fromEntries(changed) };
}

/** Makes one socket's messages whole again. A patch is to what that socket last sent, never to the store. */
export function messageReader(): (text: string) => Changes {
  const last = new Map<string, unknown>();
  return (text) => {
    const message: Omit<Changes, "records"> & { records: (Change | Patch)[] } = JSON.parse(text);
    const records = message.records.map((each) => {
      const { kind, id } = each;
      const data = "patch" in each ? laidOver(last.get(kind), each.patch) : each.data;
      if (kind === id) last.set(kind, data);
      return { kind, id, data } as Change;
    });
    return { ...message, records };
  };
}
