/** The cost of one typed word standing for one listed word, as a negative log probability. */
import { otherForms } from "./nicknames.ts";
import { soundCost } from "./sound.ts";
import { typingCost } from "./typing.ts";
import { isTitle, type Word } from "./words.ts";

const PER_LETTER = 2.3;
const RESPELT = 1;
const NICKNAME = 3;
const UNFINISHED = 2.5;
const SHORTENED = 4;
const HOMOPHONE = 4;

/** The cost of a word that nothing on the list explains. A match must be cheaper than this. */
export function chanceCost(word: Word): number {
  const letters = word.sound.script === "han" ? word.spelt.length + 2 : word.sound.key.length;
  return PER_LETTER * (letters + 1);
}

/** `open` says that the user may still be typing this word. */
export function wordCost(typed: Word, held: Word, open: boolean): number {
  const [a, b] = [typed.spelt, held.spelt];
  const [from, to] = [typed.sound.script, held.sound.script];
  if (from === "han" && to === "han") {
    return held.text.startsWith(typed.text) ? 0 : a === b ? HOMOPHONE : Infinity;
  }
  // A character that is typed should find that character before its Latin spelling.
  if (a === b) return from === "han" ? RESPELT / 2 : 0;
  if (isTitle(a) && isTitle(b)) return Infinity;
  const cut = open || a.length === 1 ? UNFINISHED : SHORTENED;
  let cost = b.startsWith(a) ? cut : Infinity;
  if (otherForms(a).includes(b)) cost = Math.min(cost, NICKNAME);
  if (from === "latin" && a.length === 1) return cost;

  const respelling = from === to ? 1.5 : 1;
  // The list's spelling says nothing of the vowels typed, so they are no evidence.
  const unwritten = to === "abjad" && from !== to ? Math.max(0, a.length - b.length) : 0;
  const [heard, heardStart] = soundCost(typed.sound, held.sound);
  cost = Math.min(cost, (from === to ? 2 : 1) * RESPELT + respelling * heard + unwritten);
  if (open) cost = Math.min(cost, cut + 2 * RESPELT + 1.5 * respelling * heardStart + unwritten);
  if (from === to) {
    const [mistyped, mistypedStart] = typingCost(a, b);
    // Of two spellings that sound alike, the nearer one comes first.
    cost = Math.min(cost + mistyped / 50, mistyped, a.length > 3 ? cut + mistypedStart : Infinity);
  }
  return cost;
}

/** The share of letter pairs that two words have in common, for words too far apart to match. */
export function resemblance(a: Word, b: Word): number {
  const [one, other] = [`^${a.spelt}$`, `^${b.spelt}$`];
  let shared = 0;
  for (let i = 1; i < one.length; i++) if (other.includes(one.slice(i - 1, i + 1))) shared++;
  return shared / (Math.max(one.length, other.length) - 1);
}

/** Whether the words differ as a brother's and sister's names do: Mario and Maria, Ivanov and Ivanova, Jan and Jane. */
export function differBySex(typed: Word, held: Word): boolean {
  const feminine = (her: string, him: string) =>
    her !== him &&
    (her === `${him.replace(/o$/, "")}a` || /^(.*[aeiou])([nl])\2?e \1\2$/.test(`${her} ${him}`));
  return feminine(typed.spelt, held.spelt) || feminine(held.spelt, typed.spelt);
}
