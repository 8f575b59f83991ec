/** An attachment's entry goes by the outbox. Its bytes follow a piece at a time, while that is empty. */

import { computed, effect, untracked } from "@preact/signals";
import { identityOf } from "../sync/identities.ts";
import { ApiError, type Entry, type Events, type Schemas, type Seat, seats, uuid } from "../sync/index.ts";
import { entries } from "../sync/outbox.ts";
import { askRestored } from "../sync/restored.ts";
import { onWake, retryDelay } from "../sync/waking.ts";
import type { Prepared } from "./prepare.ts";
import { bytesOf, drop, keep, note, reload, type Waiting, waiting } from "./store.ts";

// A piece is sized to take a second or two, which is the longest that a new entry shares the link with it.
const SMALLEST = 8192;
const LARGEST = 524_288;
const ORPHANED_MS = 3_600_000;

const outboxEmpty = computed(
  () => !entries.value.some(({ state, member }) => state === "saved" && !identityOf(member)?.lapsed),
);

const entryOf = (file: Waiting): Entry | undefined =>
  entries.value.findLast((entry) =>
    file.event
      ? entry.id === file.event
      : Date.parse(entry.at) >= file.kept && "sha256" in entry.data && entry.data.sha256 === file.sha256,
  );

/** A guest who has joined again sends what their lapsed pass could not. */
function senderOf(file: Waiting): Seat | undefined {
  const able = seats.value.filter(({ log, identity }) => log === file.log && identity && !identity.lapsed);
  const own = able.find(({ member }) => member === (entryOf(file)?.member ?? file.member));
  return own ?? able.find(({ identity }) => identity?.guest && identityOf(file.member)?.guest);
}

export const delivered = (file: Waiting): boolean =>
  file.received !== undefined && (!entryOf(file) || file.received === entryOf(file)?.cursor);

/** A file that was delivered is kept for as long as its entry. */
const spent = (file: Waiting): boolean => delivered(file) && !entryOf(file);

/** Those that this device is able to send, now or once it has the link. */
export const underWay = computed(() =>
  waiting.value.filter(
    (file) => file.event && !delivered(file) && senderOf(file) && entryOf(file)?.state !== "rejected",
  ),
);

let pieceSize = SMALLEST * 2;

async function sendPiece(file: Waiting, bytes: ArrayBuffer, seat: Seat): Promise<void> {
  const body = new FormData();
  body.set("offset", String(file.offset));
  body.set("file", new Blob([bytes.slice(file.offset, file.offset + pieceSize)]), "piece");
  const started = performance.now();
  const cursor = entryOf(file)?.cursor;
  const path = `attachments/${file.event}/pieces/`;
  const answer = await seat.request<Partial<Schemas["AttachmentProgress"]> | undefined>(path, { body });
  const took = performance.now() - started;
  pieceSize = Math.min(LARGEST, Math.max(SMALLEST, pieceSize * (took < 1000 ? 2 : took > 2500 ? 0.5 : 1)));
  if (typeof answer?.offset !== "number") throw new Error("That answer was not our server's.");
  if (!answer.received) await note(file.key, { offset: answer.offset });
  else await (cursor === undefined ? drop(file.key) : note(file.key, { offset: 0, received: cursor }));
}

/** Mends what a closed page left half done, and lets go of files whose entry was rejected and read. */
async function tidy(): Promise<void> {
  for (const file of waiting.value) {
    const entry = entryOf(file);
    if (entry?.dismissed || spent(file)) await drop(file.key);
    else if (entry && !file.event) await note(file.key, { event: entry.id });
    else if (!file.event && Date.now() - file.kept > ORPHANED_MS) await drop(file.key);
  }
}

async function sendAll(): Promise<void> {
  await reload();
  await tidy();
  let open: { key: string; bytes?: ArrayBuffer } | undefined;
  for (;;) {
    const file = underWay.value.find(({ refused }) => !refused);
    const seat = file && senderOf(file);
    if (!file || !seat || !outboxEmpty.value) return;
    if (open?.key !== file.key) open = { key: file.key, bytes: await bytesOf(file.key) };
    else if (!open.bytes) await drop(file.key);
    else {
      const cursor = entryOf(file)?.cursor;
      await sendPiece(file, open.bytes, seat).catch(async (error) => {
        if (!(error instanceof ApiError && [400, 403, 404].includes(error.status))) throw error;
        // A restore may have lost its entry, which then goes again first.
        if (error.status === 404) await askRestored();
        if (cursor === entryOf(file)?.cursor) await note(file.key, { refused: error.message, offset: 0 });
      });
    }
  }
}

let running: Promise<void> = Promise.resolve();
let queued = false;
let failures = 0;
let retry: ReturnType<typeof setTimeout> | undefined;

function wake(): void {
  if (queued) return;
  queued = true;
  running = running.then(async () => {
    queued = false;
    clearTimeout(retry);
    try {
      await sendAll();
      failures = 0;
    } catch {
      pieceSize = SMALLEST;
      if (waiting.value.length) retry = setTimeout(wake, retryDelay(failures++));
    }
  });
}

export function startSending(): void {
  const sendable = computed(() => (outboxEmpty.value ? underWay.value.length : 0));
  effect(() => void (sendable.value && untracked(wake)));
  effect(() => void (waiting.value.some(spent) && untracked(wake)));
  onWake(wake);
  wake();
}

export const sendAgain = (file: Waiting): Promise<void> => note(file.key, { refused: undefined }).then(wake);

type Choices = Pick<Events["attachment.added"], "caption" | "restricted_to">;

/** Resolves once both the file and its entry are on the device's disk. */
export async function attach(seat: Seat, { name, type, bytes, sha256 }: Prepared, choices: Choices) {
  const named = { name, size: bytes.byteLength, sha256 };
  const file = { ...named, key: uuid(), member: seat.member, log: seat.log, kept: Date.now(), offset: 0 };
  await keep(file, bytes).catch((cause) => {
    throw new Error("Not saved: this device could not store the file. Free some space and try again.", {
      cause,
    });
  });
  const label = [`Attached ${name}`, choices.caption].filter(Boolean).join(": ");
  const entry = await seat.send("attachment.added", { ...named, media_type: type, ...choices }, label);
  await note(file.key, { event: entry.id }).catch(wake);
}
