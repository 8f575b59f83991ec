/** Finds ids, cabins and dates of birth in a query, and the people whom they fit. */
import { readDates } from "./dates.ts";

export interface Details {
  ref: string;
  cabin: string;
  /** Those two without leading zeros. */
  shortRef: string;
  shortCabin: string;
  born: string;
  /** The bare numbers in the id, cabin and name, since "A123" is often given as "123". */
  numbers: string[];
}

/** What a detail proves, on the same scale as the evidence of a name. */
export const BY_ID = 16;
export const BY_CABIN_OR_BIRTH = 7;
const BY_PART = 3;
const BY_START = 2;

const MAX_TOKENS = 16;
const MAX_RUN = 4;
const LABEL = /^(id|ref|no|nr|cabin|room|dob|born)[.:]?$/;

const compact = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
const unpadded = (code: string) => code.replace(/(^|\D)0+(?=\d)/g, "$1");

export function detailsOf(name: string, ref: string, cabin: string, born: string): Details {
  const numbers = unpadded(`${name} ${ref} ${cabin}`).match(/\d+/g) ?? [];
  const [id, room] = [compact(ref), compact(cabin)];
  return { ref: id, cabin: room, shortRef: unpadded(id), shortCabin: unpadded(room), born, numbers };
}

/** For each person, the evidence that this text is one of their details. Null if it is nobody's. */
function weigh(text: string, people: (Details | undefined)[]): Float32Array | null {
  const code = compact(text);
  const short = unpadded(code);
  const isNumber = /^\d+$/.test(short);
  const dates = readDates(text);
  const weights = new Float32Array(people.length);
  let any = false;
  people.forEach((person, slot) => {
    if (!person) return;
    const { ref, cabin, shortRef, shortCabin, born, numbers } = person;
    let weight = 0;
    if (ref.startsWith(code) || cabin.startsWith(code)) weight = BY_START;
    if (isNumber && numbers.includes(short)) weight = BY_PART;
    for (const { pattern, complete } of dates) {
      if (pattern.test(born)) weight = Math.max(weight, complete ? BY_CABIN_OR_BIRTH : BY_PART);
    }
    if (shortCabin === short) weight = BY_CABIN_OR_BIRTH;
    // "3.2.80" is a date even if someone's id is 3280.
    if (shortRef === short && !(dates.some((date) => date.complete) && /\W/.test(text))) weight = BY_ID;
    else if (shortRef === short) weight = Math.max(weight, BY_PART);
    weights[slot] = weight;
    any ||= weight > 0;
  });
  return any ? weights : null;
}

export interface Reading {
  /** What is left of the query. */
  name: string;
  /** For each detail typed, its evidence for each person. */
  clues: Float32Array[];
}

export function readDetails(query: string, people: (Details | undefined)[]): Reading {
  if (!/\p{N}/u.test(query)) return { name: query, clues: [] };
  const tokens = query.normalize("NFKC").toLowerCase().trim().split(/\s+/).slice(0, MAX_TOKENS);
  const name: string[] = [];
  const clues: Float32Array[] = [];
  /** Takes the longest run of tokens that is a detail, such as "B 214" or "3 feb 1980", and gives its length. */
  const take = (start: number): number => {
    for (let size = Math.min(MAX_RUN, tokens.length - start); size > 0; size--) {
      const text = tokens.slice(start, start + size).join(" ");
      if (!/\d/.test(text)) return 0;
      const weights = weigh(text, people);
      // A lone digit among letters is a slip of the finger, and "2nd" is part of a title.
      const inName = /^\D{3,}\d?\D*$|^\D*\d\D{2,}$/.test(text);
      const isDetail = size === 1 ? !inName : readDates(text).some((date) => date.complete);
      if (weights || isDetail) {
        clues.push(weights ?? new Float32Array(people.length));
        return size;
      }
    }
    return 0;
  };
  for (let i = 0; i < tokens.length; ) {
    const taken = take(i);
    if (!taken) name.push(tokens[i] as string);
    else if (LABEL.test(name.at(-1) ?? "")) name.pop();
    i += taken || 1;
  }
  return { name: name.join(" "), clues };
}

/** The slots of people whose id or cabin has no digit and is the whole query, such as "Bridge". */
export function withLetterCode(query: string, people: (Details | undefined)[]): number[] {
  const code = compact(query);
  const slots: number[] = [];
  if (!code || /\d/.test(code)) return slots;
  people.forEach((person, slot) => {
    if (person && (person.ref === code || person.cabin === code)) slots.push(slot);
  });
  return slots;
}
