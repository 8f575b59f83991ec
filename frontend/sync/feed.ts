import { signal } from "@preact/signals";
import { setClock } from "./clock.ts";
import type { SeatRow } from "./db.ts";
import { followErasure, isNews } from "./erasure.ts";
import { ApiError, unreachable } from "./http.ts";
import { identityOf, requestAs } from "./identities.ts";
import { recall, remember } from "./local.ts";
import { idsOf, resend } from "./outbox.ts";
import { unpacked } from "./packed.ts";
import { forgetPages, PageStore } from "./pages.ts";
import { messageReader } from "./patches.ts";
import { RecordStore } from "./records.ts";
import { askRestored, closedKey, type Restored } from "./restored.ts";
import type { Changes } from "./types.ts";
import { onWake, retryDelay } from "./waking.ts";

/** "refused": the server answers, but not to this member, or it has yet to hear of the incident. */
export type Link = "connecting" | "live" | "cut_off" | "refused";

const POLL_MS = 3000;
const SOCKET_RETRY_MS = 20_000;
// Two of the server's heartbeats, and a slow link's delay.
const WATCHDOG_MS = 36_000;

/** Keeps one seat's records current: HTTP to catch up, then a socket, and polling while there is none. */
export class Feed {
  readonly records = new RecordStore();
  readonly link = signal<Link>("connecting");
  /** When the records were last known to be complete, by the device's clock. */
  readonly heardAt = signal<number | undefined>(undefined);
  /** What the device had stored is in memory. */
  readonly loaded = signal(false);
  /** The server has pages that are not here yet, so a list may lack anyone. */
  readonly partial = signal(false);
  /** The share of those pages that has come, where the server says how many there are. */
  readonly progress = signal<number | undefined>(undefined);

  /** The coordinator ended this member's access, so the records have been taken off the device. */
  readonly removed = signal(false);

  /** What the server last said was wrong with itself, such as "clock_stopped". */
  readonly warnings = signal<string[]>([]);

  /** A restore that came after this seat's picture, and whether its holder has read of it. */
  readonly restored = signal<(Restored & { read?: boolean }) | undefined>(undefined);

  private pages: PageStore;
  private loading?: Promise<void>;
  private watchers = 0;
  private polling = false;
  private pollAgain = false;
  private failures = 0;
  private fromStart = false;
  private socket?: WebSocket;
  private socketAfter = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(private readonly seat: Pick<SeatRow, "key" | "member" | "log">) {
    this.pages = new PageStore(seat.key);
    this.heardAt.value = recall(`heard:${seat.key}`);
    this.restored.value = recall(`seat:${seat.key}:restored`);
  }

  /** Runs until everyone who asked has called what this returns. */
  watch(): () => void {
    this.watchers++;
    this.loading ??= this.pages.load(this.records).then(async (more) => {
      // An earlier release did not mark its pages.
      this.partial.value = more || (this.records.cursor.peek() > 0 && !this.heardAt.peek());
      // Drawing the screen is a task of its own.
      await new Promise((resume) => setTimeout(resume));
      this.loaded.value = true;
    });
    void this.loading.then(this.poll);
    const stopWaking = onWake(() => void this.poll());
    const offline = () => this.doubt();
    addEventListener("offline", offline);
    return () => {
      stopWaking();
      removeEventListener("offline", offline);
      if (--this.watchers) return;
      this.hangUp();
      clearTimeout(this.timer);
      this.link.value = "connecting";
    };
  }

  get watched(): boolean {
    return this.watchers > 0;
  }

  /** The socket may be dead without having closed, so ask the server directly. */
  doubt(): void {
    this.hangUp();
    void this.poll();
  }

  /** Fetches everything again, as when the member's roles change. */
  restart(): void {
    this.fromStart = true;
    this.doubt();
  }

  readonly poll = async (): Promise<void> => {
    if (!this.watchers || !this.loaded.peek()) return;
    this.pollAgain = this.polling;
    if (this.polling) return;
    this.polling = true;
    clearTimeout(this.timer);
    let delay = POLL_MS;
    try {
      await this.catchUp();
      this.failures = 0;
      this.removed.value = false;
      if (this.watchers && !this.socket && Date.now() >= this.socketAfter) this.listen();
    } catch (error) {
      const refused = error instanceof ApiError && [401, 403, 404].includes(error.status);
      this.hangUp();
      this.socketAfter = 0;
      this.link.value = refused ? "refused" : "cut_off";
      if (refused && error.reason === "removed") this.erase();
      else if (refused) await this.regain(error).catch(() => {});
      delay = retryDelay(this.failures++);
    }
    this.polling = false;
    if (this.pollAgain) delay = 0;
    if (!delay || this.socket?.readyState !== WebSocket.OPEN) this.timer = setTimeout(this.poll, delay);
  };

  noteRestored(restored: Restored & { read?: boolean }): void {
    this.restored.value = restored;
    remember(`seat:${this.seat.key}:restored`, restored);
  }

  private sent(): string[] {
    const { member, log } = this.seat;
    return idsOf((entry) => entry.state === "sent" && entry.member === member && entry.log === log);
  }

  /** Whether the picture on this device is from before a restore. */
  outdated(restored = this.restored.peek()): boolean {
    const cursor = this.records.cursor.peek();
    return cursor > 0 && cursor < (restored?.cursor ?? 0);
  }

  private async checkRestored(): Promise<void> {
    const restored = await askRestored();
    if (this.outdated(restored) && restored.cursor !== this.restored.peek()?.cursor)
      this.noteRestored(restored);
  }

  /** The incident, the pass or the membership may be newer than a backup that the server was restored from. */
  private async regain({ status }: ApiError): Promise<void> {
    const { member, log } = this.seat;
    // Each time, since an empty server may be answering while it waits for its backup.
    if (this.records.cursor.peek() || this.sent().length) await this.checkRestored();
    if (status !== 404 || !this.outdated() || identityOf(member)?.guest) return;
    // As from their desk, so the server still decides. It fails until the opener's device has sent again.
    for (const role of this.records.get("member", member)?.roles ?? [])
      await requestAs(member, `${log}/members/`, { body: { role } });
  }

  erase(): void {
    this.removed.value = true;
    this.heardAt.value = undefined;
    this.partial.value = false;
    this.records.apply(0, 0, []);
    void forgetPages(this.seat.key);
  }

  private async catchUp(): Promise<void> {
    const { member, log, key } = this.seat;
    const lapsed = identityOf(member)?.lapsed;
    if (lapsed) throw new ApiError(401, "Sign in or join again.", lapsed);
    for (let more = true, pages = 0; more || this.fromStart; ) {
      const fresh = this.fromStart;
      const after = fresh ? 0 : this.records.cursor.peek();
      // The newest member's record is in the last page, and says where their first entries are made.
      const ahead = after ? "" : `&ahead=member:${member},place`;
      const changes = await requestAs<Changes>(member, `${log}/changes/?after=${after}&packed=1${ahead}`);
      if (!Array.isArray(changes?.records)) throw unreachable();
      if (isNews(key, changes.erased))
        await followErasure(this.seat, changes.erased ?? 0).catch(console.warn);
      // Before the records are replaced, after which nothing would prompt the question.
      if (changes.cursor < after || (!after && this.sent().length)) await this.checkRestored();
      if (changes.cursor < after) {
        // With no restore on record, its database has been put back by other means.
        if (!this.outdated()) await resend(this.sent());
        this.link.value = "connecting";
        this.fromStart = true;
        continue;
      }
      if (fresh) {
        await forgetPages(key);
        this.pages = new PageStore(key);
        this.fromStart = false;
      }
      const left = changes.pages_left ?? 0;
      pages = Math.max(pages, left + 1);
      this.progress.value = left ? 1 - left / pages : undefined;
      this.receive(after, { ...changes, records: unpacked(changes) }, fresh);
      more = changes.more;
    }
  }

  private receive(after: number, changes: Changes, fresh = false): void {
    const { cursor, more, records, warnings = [] } = changes;
    setClock(this.seat.log, changes);
    if (warnings.join() !== this.warnings.peek().join()) this.warnings.value = warnings;
    if (more) this.partial.value = true;
    if (fresh || cursor > this.records.cursor.peek()) {
      this.pages.add(after, cursor, records, more);
      this.records.apply(after, cursor, records);
    }
    this.partial.value = more;
    if (more) {
      this.link.value = "connecting";
      return;
    }
    this.link.value = "live";
    this.heardAt.value = Date.now();
    remember(`heard:${this.seat.key}`, Date.now());
    remember(closedKey(this.seat.key), this.records.get("incident", "incident")?.closed?.at);
  }

  private listen(): void {
    const { member, log } = this.seat;
    const token = identityOf(member)?.token;
    let after = this.records.cursor.peek();
    const address = `${location.origin.replace("http", "ws")}/ws/v1/${log}/?after=${after}&patches=1`;
    const socket = token
      ? new WebSocket(address, ["ioer", `bearer.${token}`])
      : new WebSocket(`${address}&account=${member}`);
    this.socket = socket;
    this.socketAfter = Date.now() + SOCKET_RETRY_MS;
    const expectHeartbeat = () => {
      clearTimeout(this.watchdog);
      this.watchdog = setTimeout(() => {
        if (socket.readyState === WebSocket.OPEN) this.link.value = "cut_off";
        this.doubt();
      }, WATCHDOG_MS);
    };
    expectHeartbeat();
    const read = messageReader();
    socket.onmessage = ({ data }) => {
      const changes = read(data);
      expectHeartbeat();
      if (changes.cursor < after) return this.doubt();
      this.receive(after, changes);
      after = changes.cursor;
    };
    // Whatever the close code, the next request finds out why.
    socket.onclose = () => this.doubt();
  }

  private hangUp(): void {
    clearTimeout(this.watchdog);
    if (!this.socket) return;
    this.socket.onmessage = this.socket.onclose = null;
    this.socket.close();
    this.socket = undefined;
  }
}
