/** The build wraps each text of the app in one of these, with its folder as `area`. */

import { recall } from "../sync/local.ts";

type Forms = Partial<Record<Intl.LDMLPluralRule, string>>;

export interface Language {
  tag: string;
  name: string;
  version: string;
  texts: Record<string, Record<string, string | Forms> | undefined>;
}

/** Read once and at once, since tables of words are made as each module loads. */
export const language = recall<Language>("language") ?? undefined;
export const locale = language?.tag ?? "en-GB";

const pieces = new Map<string, string[]>();

/** Text at even places, and the number of a value at odd ones. */
function split(pattern: string): string[] {
  const known = pieces.get(pattern) ?? pattern.split(/\{(\d+)\}/);
  pieces.set(pattern, known);
  return known;
}

const place = <T>(pattern: string, values: T[]) =>
  split(pattern).map((piece, at) => (at % 2 ? values[Number(piece)] : piece));

export function say(area: string, english: string): string {
  const found = language?.texts[area]?.[english];
  return typeof found === "string" ? found : english;
}

export const fill = (area: string, english: string, ...values: unknown[]): string =>
  place(say(area, english), values).map(String).join("");

/** For a sentence with elements in it. */
export const weave = <T>(area: string, english: string, ...parts: T[]): (T | string | undefined)[] =>
  place(say(area, english), parts).filter((part, at) => at % 2 || part);

export function counted(area: string, count: number, one: string, many: string): string {
  const forms = language?.texts[area]?.[many];
  const own = typeof forms === "object" && (forms[new Intl.PluralRules(locale).select(count)] ?? forms.other);
  return place(own || (count === 1 ? one : many), [count.toLocaleString(locale)]).join("");
}

/** Marks text that the build would take for a code, such as a lone word in lower case. */
export const translated = (words: string): string => words;

/** Marks text that stays as it is in every language, such as a value that the server compares. */
export const verbatim = (words: string): string => words;
