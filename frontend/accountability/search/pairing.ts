/** Finds which listed words each typed word may stand for, and how telling each typed word is. */
import { chanceCost, wordCost } from "./compare.ts";
import type { Sound } from "./sound.ts";
import type { Span, Word } from "./words.ts";

export interface Pair {
  typed: Span;
  held: Span;
  cost: number;
}

export interface Pairing {
  /** For each name, the pairs that are better than chance. */
  pairs: Pair[][];
  /** For each typed word, its cost as part of a stranger's name. */
  surprise: number[];
  /** The cost of the whole query as a stranger's name. */
  stranger: number;
}

export const JOINED = 2;

/** The last search's costs, by typed and then listed word. A keystroke changes only the last word. */
let remembered = new Map<string, Map<Sound, number>>();

function worthJoining(typed: Span, held: Span, open: boolean): boolean {
  if (typed.size > 1 && held.size > 1) return false;
  const [a, b] = [typed.word, held.word];
  if (open && a.spelt.length > 3 && b.spelt.startsWith(a.spelt)) return true;
  return Math.abs(a.sound.key.length - b.sound.key.length) <= (a.sound.script === b.sound.script ? 1 : 3);
}

/** The cheapest way to cut the query into spans. */
function cheapestReading(query: Span[], costs: number[], length: number): number {
  const upTo = [0];
  for (let end = 1; end <= length; end++) {
    const readings = query.map((span, i) =>
      span.bits >> (end - 1) === 1 ? (upTo[end - span.size] as number) + (costs[i] as number) : Infinity,
    );
    upTo.push(Math.min(...readings));
  }
  return upTo[length] as number;
}

export function pairUp(
  query: Span[],
  open: boolean,
  names: Span[][],
  share: (word: Word) => number,
): Pairing {
  const length = query.filter((span) => span.size === 1).length;
  const pairs = names.map((): Pair[] => []);
  const earlier = remembered;
  remembered = new Map();
  const costs = query.map((typed) => {
    const unfinished = open && typed.bits >> (length - 1) === 1;
    const key = `${typed.word.text} ${typed.word.sound.key} ${unfinished}`;
    const known = earlier.get(key) ?? new Map<Sound, number>();
    remembered.set(key, known);
    const limit = chanceCost(typed.word);
    const counted = new Set<string>();
    let chance = typed.size === 1 ? Math.exp(-limit) : 0;
    names.forEach((name, i) => {
      for (const held of name) {
        const joined = typed.size + held.size > 2;
        if (joined && !worthJoining(typed, held, unfinished)) continue;
        let cost = known.get(held.word.sound);
        if (cost === undefined) {
          cost = wordCost(typed.word, held.word, unfinished);
          known.set(held.word.sound, cost);
        }
        if (joined) cost += JOINED;
        if (cost >= limit) continue;
        pairs[i]?.push({ typed, held, cost });
        // A typed word that fits a common name, or many names, says little about who is meant.
        if (!counted.has(held.word.text)) chance += share(held.word) * Math.exp(-cost);
        counted.add(held.word.text);
      }
    });
    return -Math.log(chance);
  });
  return { pairs, surprise: costs.slice(0, length), stranger: cheapestReading(query, costs, length) };
}
