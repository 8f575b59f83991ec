/** One name index for each seat, kept in step with its records and its unsent registrations. */

import { effect, signal, untracked } from "@preact/signals";
import type { Seat } from "../sync/index.ts";
import { keptEntry, perSeat } from "./overlay.ts";
import { loadScripts, type Match, NameIndex, needsScripts } from "./search/index.ts";
import { unsentRegistrations } from "./whereabouts.ts";

/** Shorter than a frame, so that typing goes on while a long list is indexed. */
const SLICE_MS = 12;

const scripts = signal<"absent" | "loading" | "loaded" | "failed">("absent");

function fetchScripts(): void {
  if (scripts.peek() === "loading" || scripts.peek() === "loaded") return;
  scripts.value = "loading";
  loadScripts()
    .then(
      () => "loaded" as const,
      () => "failed" as const,
    )
    .then((outcome) => {
      scripts.value = outcome;
    });
}

// Unlike a timer, a message is not slowed when the page is in the background or calls are nested.
function soon(work: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    work();
  };
  port2.postMessage(null);
}

class Directory {
  /** Rises when who can be found has changed, and not for a check-in. */
  readonly version = signal(0);
  private readonly filling = signal(false);
  private readonly otherScripts = signal(false);
  private readonly index = new NameIndex();
  private readonly indexed = new Map<string, string>();
  private readonly queue = new Set<string>();
  private changed = false;
  private scheduled = false;

  constructor(private readonly seat: Seat) {
    seat.follow("person", (ids) => this.take(ids));
    let before: string[] = [];
    effect(() => {
      const ids = [...unsentRegistrations(seat).keys()];
      untracked(() => this.take([...before, ...ids]));
      before = ids;
    });
    // A service worker keeps the table. Without one, it must be fetched while there is a link.
    // It is larger than most lists, so it then waits for the list.
    effect(() => {
      const kept = !!navigator.serviceWorker?.controller;
      const link = seat.feed.link.value;
      if (this.otherScripts.value ? kept || link !== "connecting" : !kept && link === "live") fetchScripts();
    });
  }

  /** Some of the list has yet to come, or all of it. An incident that was opened here has none. */
  get partial(): boolean {
    const { partial, records } = this.seat.feed;
    return partial.value || !(records.cursor.value || this.seat.pending("incident.opened").length);
  }

  /** Why a search for this text would be incomplete, if it would. */
  lacks(query: string): "list" | "scripts" | "scripts_failed" | undefined {
    if (this.filling.value || (this.partial && this.seat.feed.link.value === "connecting")) return "list";
    if (scripts.value === "loaded" || !(this.otherScripts.value || needsScripts(query))) return undefined;
    return scripts.value === "failed" ? "scripts_failed" : "scripts";
  }

  /** Call it as the text changes, in case it is the first in another script. */
  expect(query: string): void {
    if (needsScripts(query) || (this.otherScripts.peek() && !this.seat.feed.partial.peek())) fetchScripts();
  }

  /** Someone merged is found under either name, and offered once. */
  search(query: string, limit: number): Match[] {
    const matches = new Map<string, Match>();
    for (const { id, match } of this.index.search(query, limit)) {
      const kept = keptEntry(this.seat, id);
      if (!matches.has(kept)) matches.set(kept, { id: kept, match });
    }
    return [...matches.values()];
  }

  private take(ids: string[]): void {
    for (const id of ids) this.queue.add(id);
    if (!this.scheduled) this.work();
  }

  private work(): void {
    const until = performance.now() + SLICE_MS;
    for (const id of this.queue) {
      if (performance.now() > until) break;
      this.queue.delete(id);
      this.refresh(id);
    }
    this.scheduled = this.queue.size > 0;
    if (this.scheduled) soon(() => this.work());
    else if (this.changed) this.version.value = this.version.peek() + 1;
    this.changed &&= this.scheduled;
    this.filling.value = this.scheduled;
  }

  private refresh(id: string): void {
    const record = this.seat.get("person", id);
    const person = (!record?.listed && unsentRegistrations(this.seat).get(id)) || record;
    const entry = person && {
      id,
      name: person.name,
      born: person.born,
      ref: record?.ref,
      cabin: record?.cabin,
    };
    const key = entry && JSON.stringify([entry, record?.merged_into]);
    if (key === this.indexed.get(id)) return;
    this.changed = true;
    if (!entry || !key) {
      this.indexed.delete(id);
      this.index.delete(id);
      return;
    }
    this.indexed.set(id, key);
    this.index.set(entry);
    if (!this.otherScripts.peek() && needsScripts(entry.name)) this.otherScripts.value = true;
  }
}

export const directoryOf = perSeat((seat) => untracked(() => new Directory(seat)));
