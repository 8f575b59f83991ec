/** Seals entries for the server alone, in the form that ioer/fallback/parcel.py opens. */

// The browser's own ciphers, in crypto.subtle, are missing over plain HTTP.
import { chacha20poly1305 } from "@noble/ciphers/chacha.js";
import { bytesToHex, concatBytes, hexToBytes } from "@noble/ciphers/utils.js";
import { deflateSync } from "fflate";
import { sha256 } from "../attachments/sha256.ts";
import { verbatim } from "../language/texts.ts";
import type { Entry } from "../sync/index.ts";
import { MAX_BYTES } from "./codes.ts";

const FORMAT = 1;
const KEY_LABEL = verbatim("IOER parcel key 1:");
const MAX_ENTRIES = 10_000;

/** All that a carrier can read. */
export interface Label {
  author: string;
  incident: string;
  count: number;
}

const bytes = (text: string) => new TextEncoder().encode(text);
const idBytes = (id: string) => hexToBytes(id.replaceAll("-", ""));
const idText = (id: Uint8Array) => bytesToHex(id).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");

/** A pass needs nothing more from the server, whichever release issued it. */
export const keyOfPass = (token: string): string => sha256(bytes(KEY_LABEL + sha256(bytes(token))));

/** One parcel holds them all, so that a carrier cannot deliver an entry and keep back its undoing. */
export function seal(
  key: string,
  from: Omit<Label, "count">,
  entries: Entry[],
  behindMs: number,
): Uint8Array {
  const events = entries.map(({ id, type, at, data }) => ({ id, type, at, data }));
  const nonce = crypto.getRandomValues(new Uint8Array(12));
  const count = Uint8Array.of(events.length >> 8, events.length);
  const head = concatBytes(Uint8Array.of(FORMAT), idBytes(from.author), idBytes(from.incident), count, nonce);
  const packed = deflateSync(bytes(JSON.stringify({ behind_ms: behindMs, events })), { level: 9 });
  const parcel = concatBytes(head, chacha20poly1305(hexToBytes(key), nonce, head).encrypt(packed));
  if (events.length > MAX_ENTRIES || parcel.length > MAX_BYTES) {
    throw new Error("There is too much to hand over: the limit is 10,000 entries or 1 MB.");
  }
  return parcel;
}

export const labelOf = (parcel: Uint8Array): Label => ({
  author: idText(parcel.subarray(1, 17)),
  incident: idText(parcel.subarray(17, 33)),
  count: (parcel[33] ?? 0) * 256 + (parcel[34] ?? 0),
});
