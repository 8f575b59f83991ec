import { ifPossible, type Page } from "./db.ts";
import type { RecordStore } from "./records.ts";
import type { Change } from "./types.ts";

const MERGE_EVERY = 100;
const LARGE = 500;
// Reading or writing a page holds up the screen, so none is larger than the server's.
const PART = 1000;

const pagesOf = (seat: string, from = 0, to = Number.POSITIVE_INFINITY) =>
  IDBKeyRange.bound([seat, from], [seat, to, Number.POSITIVE_INFINITY]);

export const forgetPages = (seat: string): Promise<void> =>
  ifPossible((db) => db.delete("pages", pagesOf(seat)));

/** The first part replaces what came before. The others sort just after it, and are laid over it. */
function inParts(page: Page): Page[] {
  const count = page.after ? 1 : Math.max(1, Math.ceil(page.records.length / PART));
  if (count === 1) return [page];
  return Array.from({ length: count }, (_, part) => ({
    ...page,
    after: part / count,
    records: page.records.slice(part * PART, (part + 1) * PART),
  }));
}

/**
 * Keeps a seat's records as the pages they came in, which costs one write for each message however
 * large the incident is. A page only ever replaces pages that it covers, so tabs cannot leave a gap.
 */
export class PageStore {
  private run: Page[] = [];

  constructor(private readonly seat: string) {}

  /** Resolves to whether the picture is partial. */
  async load(records: RecordStore): Promise<boolean> {
    const pages: Page[] = [];
    const read = await ifPossible(async (db) => {
      for await (const { value } of db.transaction("pages").store.iterate(pagesOf(this.seat)))
        pages.push(value);
      return true;
    });
    if (!read) return false;
    let stored = 0;
    let more = false;
    // All at once, so that nothing shows a picture older than the latest.
    for (const page of pages) {
      stored += page.records.length;
      if (page.after > records.cursor.peek()) continue;
      records.apply(page.after, page.cursor, page.records);
      more = !!page.more;
    }
    const live = records.everything();
    const oversized = pages.some((page) => !page.after && page.records.length > 3 * PART);
    if (oversized || stored > 2 * live.length + LARGE || pages.length > live.length / 20 + MERGE_EVERY) {
      void this.replace({ seat: this.seat, after: 0, cursor: records.cursor.peek(), records: live, more });
    }
    return more;
  }

  add(after: number, cursor: number, records: Change[], more = false): void {
    const page = { seat: this.seat, after, cursor, records, more };
    if (after === 0 || records.length >= LARGE) this.run = [];
    else this.run.push(page);
    if (this.run.length < MERGE_EVERY) {
      void ifPossible((db) => db.put("pages", page));
      return;
    }
    const run = this.run.splice(0);
    const latest = new Map(run.flatMap((each) => each.records).map((row) => [`${row.kind}:${row.id}`, row]));
    const from = Math.min(...run.map((each) => each.after));
    void this.replace({ ...page, after: from, records: [...latest.values()] });
  }

  private replace(page: Page): Promise<unknown> {
    return ifPossible(async (db) => {
      const { store, done } = db.transaction("pages", "readwrite");
      const write = async () => {
        const keys = await store.getAllKeys(pagesOf(this.seat, page.after, page.cursor));
        const covered = keys.filter(([, , after]) => after >= page.after);
        await Promise.all(covered.map((key) => store.delete(key)));
        for (const part of inParts(page)) await store.put(part);
      };
      await Promise.all([write(), done]);
    });
  }
}
