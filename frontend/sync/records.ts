import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from "@preact/signals";
import type { Change, Kind, Records, Row } from "./types.ts";

interface Shelf {
  rows: Map<string, Change>;
  version: Signal<number>;
  list: ReadonlySignal<Change[]>;
  followers: Set<(ids: string[]) => void>;
}

/** One log's records in memory. Reading a kind subscribes to that kind alone. */
export class RecordStore {
  readonly cursor = signal(0);
  private readonly shelves = new Map<string, Shelf>();

  private shelf(kind: string): Shelf {
    let shelf = this.shelves.get(kind);
    if (!shelf) {
      const rows = new Map<string, Change>();
      const version = signal(0);
      const list = computed(() => (version.value ? [...rows.values()] : []));
      shelf = { rows, version, list, followers: new Set() };
      this.shelves.set(kind, shelf);
    }
    return shelf;
  }

  get<K extends Kind>(kind: K, id: string): Records[K] | undefined {
    const { rows, version } = this.shelf(kind);
    return version.value ? (rows.get(id)?.data as Records[K] | undefined) : undefined;
  }

  all<K extends Kind>(kind: K): readonly Row<K>[] {
    return this.shelf(kind).list.value as unknown as Row<K>[];
  }

  follow(kind: Kind, follower: (ids: string[]) => void): () => void {
    const { rows, followers } = this.shelf(kind);
    followers.add(follower);
    untracked(() => follower([...rows.keys()]));
    return () => followers.delete(follower);
  }

  everything(): Change[] {
    return [...this.shelves.values()].flatMap((shelf) => [...shelf.rows.values()]);
  }

  /** Changes after 0 are the whole state, so they replace whatever was here. */
  apply(after: number, cursor: number, changes: Change[]): void {
    const gone = after === 0 ? this.everything().map((row) => ({ ...row, data: null })) : [];
    const touched = new Map<Shelf, Set<string>>();
    for (const change of [...gone, ...changes]) {
      const shelf = this.shelf(change.kind);
      if (change.data === null) shelf.rows.delete(change.id);
      else shelf.rows.set(change.id, change);
      touched.set(shelf, (touched.get(shelf) ?? new Set<string>()).add(change.id));
    }
    batch(() => {
      this.cursor.value = cursor;
      for (const shelf of touched.keys()) shelf.version.value++;
      for (const [shelf, ids] of touched) for (const follower of shelf.followers) follower([...ids]);
    });
  }
}
