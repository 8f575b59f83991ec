/** Splits a name into words, the same way for a list and for a query. */
import { isUnspelt, spellRest } from "./fallback.ts";
import { romanise } from "./romanise.ts";
import { type Sound, soundOf } from "./sound.ts";

export interface Word {
  /** As written, in lower case. */
  text: string;
  /** In unaccented Latin letters. */
  spelt: string;
  sound: Sound;
  /** A title, particle or number, which people add and leave out freely. */
  minor: boolean;
  /** In brackets or quotes, like a birth name or nickname, so the other side may well lack it. */
  aside: boolean;
  /** Before a comma, first in Chinese, or else last. Only a guess, so it is used only to order near ties. */
  surname: boolean;
}

/** One word of a name, or several run together. */
export interface Span {
  word: Word;
  /** One bit for each word covered. */
  bits: number;
  size: number;
}

const MAX_WORDS = 12;
const MAX_LETTERS = 40;
const MAX_JOINED = 4;

const list = (words: string) => new Set(words.split(/\s/));
const MEN = list("mr mister master mstr sir herr senor monsieur");
const WOMEN = list("mrs ms miss madam madame mme mlle lady dame frau senora sra");
const OTHER_TITLES =
  list(`mx dr doctor prof professor rev revd reverend fr father capt captain col colonel maj
major lt lieutenant sgt cdr gen hon rt lord jr junior sr senior ii iii nee born`);
const PARTICLES = list(
  "van von der den de del della di da do dos du la le el al bin binti ibn ter of the and",
);

export const isTitle = (spelt: string): boolean =>
  MEN.has(spelt) || WOMEN.has(spelt) || OTHER_TITLES.has(spelt);

/** Whether titles alone show two different people: Mr and Mrs, or junior and senior. */
export function titlesClash(a: Word[], b: Word[]): boolean {
  const has = (words: Word[], titles: Set<string>) => words.some((word) => titles.has(word.spelt));
  return OPPOSITES.some(([one, other]) => (has(a, one) && has(b, other)) || (has(a, other) && has(b, one)));
}

const OPPOSITES = [
  [MEN, WOMEN],
  [list("jr junior"), list("sr senior")],
] as const;

function split(name: string): string[] {
  const text = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/([גזצץ])['’]/g, "$1׳")
    .replace(/['’‘`ʼʻʿʾ\p{Cf}]/gu, "")
    // Chinese and Korean names have no spaces. Words are joined again wherever that fits better.
    .replace(/\p{sc=Han}/gu, " $& ")
    .replace(/^\s*([가-힣])([가-힣]{1,2})\s*$/, "$1 $2");
  const words = text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}׳]*/gu) ?? [];
  return words.slice(0, MAX_WORDS).map((word) => word.slice(0, MAX_LETTERS));
}

/** Whether the text holds letters that only the large table can romanise. */
export function needsScripts(text: string): boolean {
  return /[^ -~]/.test(text) && split(text).some((word) => isUnspelt(romanise(word)[0]));
}

export function wordOf(text: string): Word {
  const [known, script] = romanise(text);
  const spelt = spellRest(known) || text;
  const minor = /^\d/.test(spelt) || (script !== "han" && (isTitle(spelt) || PARTICLES.has(spelt)));
  return { text, spelt, sound: soundOf(spelt, script), minor, aside: false, surname: false };
}

/** The words of a name. A list passes its own `analyse`, to share the work between people. */
export function wordsOf(name: string, analyse = wordOf): Word[] {
  const asides = name.match(/\([^()]*\)?|["“][^"“”]*["”]/g)?.flatMap(split) ?? [];
  const main = split(name.split(",")[0] ?? "").filter((text) => !asides.includes(text));
  const surname = main.at(/^\p{sc=Han}/u.test(name) ? 0 : -1);
  return split(name).map((text) => ({
    ...analyse(text),
    aside: asides.includes(text),
    surname: text === surname,
  }));
}

/** Every word, then every run of neighbours, so that "vanderberg" can meet "van der Berg". */
export function spansOf(words: Word[]): Span[] {
  const spans = words.map((word, i) => ({ word, bits: 1 << i, size: 1 }));
  words.forEach((first, i) => {
    let { text, spelt } = first;
    let { key, drop } = first.sound;
    words.slice(i + 1, i + MAX_JOINED).forEach((next, n) => {
      text += next.text;
      spelt += next.spelt;
      key += next.sound.key;
      drop = drop.concat(next.sound.drop);
      const word = {
        text,
        spelt,
        sound: { key, drop, script: first.sound.script },
        minor: false,
        aside: false,
        surname: false,
      };
      spans.push({ word, bits: ((4 << n) - 1) << i, size: n + 2 });
    });
  });
  return spans;
}
