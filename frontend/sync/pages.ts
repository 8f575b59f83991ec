import { ifPossible, type Page } from "./db.ts";
import type { RecordStore } from "./records.ts";
import type { Change } from "./types.ts";

const MERGE_EVERY = 100;
const LARGE = 500;

const pagesOf = (seat: string, from = 0, to = Number.POSITIVE_INFINITY) =>
  IDBKeyRange.bound([seat, from], [seat, to, Number.POSITIVE_INFINITY]);

export const forgetPages = (seat: string): Promise<void> =>
  ifPossible((db) => db.delete("pages", pagesOf(seat)));

/**
 * Keeps a seat's records as the pages they came in, which costs one write for each message however
 * large the incident is. A page only ever replaces pages that it covers, so tabs cannot leave a gap.
 */
export class PageStore {
  private run: Page[] = [];

  constructor(private readonly seat: string) {}

  async load(records: RecordStore): Promise<void> {
    const pages = (await ifPossible((db) => db.getAll("pages", pagesOf(this.seat)))) ?? [];
    let stored = 0;
    for (const { after, cursor, records: changes } of pages) {
      stored += changes.length;
      if (after <= records.cursor.peek()) records.apply(after, cursor, changes);
    }
    const live = records.everything();
    if (stored > 2 * live.length + LARGE || pages.length > live.length / 20 + MERGE_EVERY) {
      void this.replace({ seat: this.seat, after: 0, cursor: records.cursor.peek(), records: live });
    }
  }

  add(after: number, cursor: number, records: Change[]): void {
    const page = { seat: this.seat, after, cursor, records };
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
        await Promise.all([...covered.map((key) => store.delete(key)), store.put(page)]);
      };
      await Promise.all([write(), done]);
    });
  }
}
