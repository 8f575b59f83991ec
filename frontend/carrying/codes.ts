/** A parcel as numbered codes. Each is one QR code, or one line of a file. */

import { sha256 } from "../attachments/sha256.ts";

export const MAX_BYTES = 1_000_000;
// 320 characters: with its heading, a QR code of 61 squares a side, which fits a small phone.
const PART_BYTES = 200;
// A QR code packs capitals and digits more tightly than other text.
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUV";
const CODE = /IOER(\d{1,3}):([0-9A-F]{12}):(\d{1,4})\/(\d{1,4}):([0-9A-V]{1,600})\./g;

const DAMAGED = "These entries are damaged. Ask for them again.";

export interface Part {
  /** The start of the whole parcel's SHA-256: it keeps two parcels apart, and shows damage. */
  parcel: string;
  number: number;
  of: number;
  digits: string;
}

export const parcelId = (parcel: Uint8Array): string => sha256(parcel).slice(0, 12).toUpperCase();

function regroup(values: Iterable<number>, from: number, to: number): number[] {
  const groups: number[] = [];
  let [held, bits] = [0, 0];
  for (const value of values) {
    held = ((held << from) | value) & 0xffff;
    for (bits += from; bits >= to; bits -= to) groups.push((held >> (bits - to)) & (2 ** to - 1));
  }
  if (bits && from > to) groups.push((held << (to - bits)) & (2 ** to - 1));
  return groups;
}

export function codesOf(parcel: Uint8Array): string[] {
  const [id, count] = [parcelId(parcel), Math.ceil(parcel.length / PART_BYTES)];
  return Array.from({ length: count }, (_, index) => {
    const part = parcel.subarray(index * PART_BYTES, (index + 1) * PART_BYTES);
    const digits = regroup(part, 8, 5).map((value) => DIGITS[value]);
    return `IOER1:${id}:${index + 1}/${count}:${digits.join("")}.`;
  });
}

/** Whatever surrounds or breaks up the codes is ignored, since mail and editors add it. */
export function partsIn(text: string): Part[] {
  const found = [...text.replace(/[\s>]/g, "").toUpperCase().matchAll(CODE)];
  return found.map(([, format, parcel = "", number, of, digits = ""]) => {
    if (format !== "1") throw new Error("These entries come from a newer release. Update this app first.");
    if (Number(number) < 1 || Number(number) > Number(of)) throw new Error(DAMAGED);
    return { parcel, number: Number(number), of: Number(of), digits };
  });
}

/** Codes read so far, in any order and any number of times. */
export class Gathering {
  private readonly parcels = new Map<string, Map<number, string>>();

  /** The parcel once it is whole, and until then the numbers of the codes that it lacks. */
  add({ parcel, number, of, digits }: Part): { whole?: Uint8Array; lacking: number[] } {
    const parts = this.parcels.get(parcel) ?? new Map<number, string>();
    this.parcels.set(parcel, parts.set(number, digits));
    if (parts.size < of) return { lacking: numbers(of).filter((each) => !parts.has(each)) };
    this.parcels.delete(parcel);
    const text = numbers(of).flatMap((each) => [...(parts.get(each) ?? "")]);
    const values = text.map((digit) => DIGITS.indexOf(digit));
    const whole = Uint8Array.from(regroup(values, 5, 8));
    if (parcelId(whole) !== parcel) throw new Error(DAMAGED);
    return { whole, lacking: [] };
  }
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

export const fileText = (codes: string[]): string =>
  ["Sealed IOER entries. In the app, open the outbox and tap Take entries.", ...codes, ""].join("\n");

export function checkFileSize(bytes: number): void {
  if (bytes > 5 * MAX_BYTES) throw new Error("This file is over 5 MB, so it is not a file of entries.");
}

/** Every parcel in a file. It throws unless they are all whole. */
export function parcelsIn(file: Uint8Array): Uint8Array[] {
  checkFileSize(file.length);
  // Codes are ASCII, so without its zero bytes UTF-16 reads like any other encoding.
  const parts = partsIn(new TextDecoder().decode(file.filter(Boolean)));
  if (!parts.length) {
    throw new Error("This file holds no IOER entries. Choose the file that the other device saved.");
  }
  const gathering = new Gathering();
  const found = new Map<string, Uint8Array | undefined>();
  for (const part of parts) found.set(part.parcel, found.get(part.parcel) ?? gathering.add(part).whole);
  return [...found.values()].map((whole) => {
    if (!whole) throw new Error("Part of this file is missing or damaged. Ask for it again.");
    return whole;
  });
}
