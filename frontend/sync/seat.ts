import { computed, effect, type Signal, signal, untracked } from "@preact/signals";
import type { Entry, Identity, SeatRow } from "./db.ts";
import { Feed } from "./feed.ts";
import { ApiError, type Call } from "./http.ts";
import { identityOf, requestAs } from "./identities.ts";
import { enqueue, entries, type NewEvent } from "./outbox.ts";
import type { Events, EventType, Kind, Records, Role, Row } from "./types.ts";
import { flush, uploadErrors } from "./uploader.ts";

const isStrike = (entry: Entry): entry is Entry<"event.struck"> => entry.type === "event.struck";
const targets = (list: Entry[]) => new Set(list.filter(isStrike).map(({ data }) => data.event));

/** One member's view of one log, and their way to write to it. Every read subscribes to what it reads. */
export class Seat {
  readonly key: string;
  readonly member: string;
  readonly log: string;
  /** The incident's id, or the organisation's. */
  readonly id: string;
  readonly feed: Feed;
  readonly row: Signal<SeatRow>;

  /** Everything that this member recorded here on this device, oldest first. */
  readonly entries = computed(() =>
    entries.value.filter(({ member, log }) => member === this.member && log === this.log),
  );
  /** The entries that the records do not show yet, strikes and struck ones included. */
  readonly ahead = computed(() => {
    const cursor = this.feed.records.cursor.value;
    return this.entries.value.filter(
      (entry) => entry.state === "saved" || (entry.state === "sent" && (entry.cursor ?? 0) > cursor),
    );
  });
  /** The ids of events that this device has struck, while the records may still count them. */
  readonly striking = computed(() => targets(this.ahead.value));
  private readonly undone = computed(() =>
    targets(this.entries.value.filter(({ state }) => state !== "rejected")),
  );

  constructor(row: SeatRow) {
    this.key = row.key;
    this.member = row.member;
    this.log = row.log;
    this.id = row.log.slice(row.log.indexOf("/") + 1);
    this.row = signal(row);
    this.feed = new Feed(row);
  }

  get identity(): Identity | undefined {
    return identityOf(this.member);
  }

  get roles(): Role[] {
    return this.row.value.roles;
  }

  /** Where this member was posted by their invite. */
  get place(): string | null {
    return this.get("member", this.member)?.place ?? null;
  }

  has(...roles: Role[]): boolean {
    return roles.some((role) => this.roles.includes(role));
  }

  /** A kind with one record, such as the tally, has the kind as its id. */
  get<K extends Kind>(kind: K, id: string = kind): Records[K] | undefined {
    return this.feed.records.get(kind, id);
  }

  /** The same array until a record of that kind changes. */
  all<K extends Kind>(kind: K): readonly Row<K>[] {
    return this.feed.records.all(kind);
  }

  /** Calls back with every id now, then with those that change or go. Returns how to stop. */
  follow(kind: Kind, follower: (ids: string[]) => void): () => void {
    return this.feed.records.follow(kind, follower);
  }

  /** Events to lay over the records: oldest first, without the undone and the rejected. */
  pending<T extends EventType>(...types: T[]): { [Type in T]: Entry<Type> }[T][] {
    const undone = this.undone.value;
    const wanted = this.ahead.value.filter(({ id, type }) => types.includes(type as T) && !undone.has(id));
    return wanted as Entry<T>[];
  }

  /** Resolves once the event is stored on the device, and throws if it is not. */
  async send<T extends EventType>(type: T, data: Events[T], label?: string): Promise<Entry<T>> {
    const [entry] = await this.sendAll([{ type, data, label } as NewEvent]);
    return entry as Entry<T>;
  }

  sendAll(events: NewEvent[]): Promise<Entry[]> {
    return enqueue(this.member, this.log, events);
  }

  strike(event: string, reason: string): Promise<Entry> {
    return this.send("event.struck", { event, reason }, `Struck an entry: ${reason}`);
  }

  /** Always a strike, since an entry that looks unsent may have arrived and lost its reply. */
  undo(...made: Entry[]): Promise<Entry[]> {
    const reason = "Undone by its author";
    return this.sendAll(
      made.map(({ id, label }) => ({
        type: "event.struck",
        data: { event: id, reason },
        label: `Undone: ${label ?? "an entry"}`,
      })),
    );
  }

  /** A route under this log, such as "invites/". It needs the link. */
  request<T>(path: string, call?: Call): Promise<T> {
    return requestAs(this.member, `${this.log}/${path}`, call);
  }

  /** Keeps the records live until what it returns is called. The shell does this for the seat on screen. */
  watch(): () => void {
    const { link, poll } = this.feed;
    const behind = computed(() => this.ahead.value.some(({ state }) => state === "sent"));
    const failing = computed(() => {
      const error = uploadErrors.value[this.key];
      return error instanceof ApiError && error.status === 0;
    });
    const stops = [
      this.feed.watch(),
      // Each direction is quicker to learn from the other that the link has gone or is back.
      effect(() => void (link.value === "live" && untracked(flush))),
      effect(() => void (behind.value && link.peek() !== "live" && untracked(poll))),
      effect(() => void (failing.value && untracked(() => this.feed.doubt()))),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }
}
