/** Weighs each candidate's name against the chance that the query is a stranger's. */
import { differBySex, resemblance } from "./compare.ts";
import { JOINED, type Pair, pairUp } from "./pairing.ts";
import { isTitle, type Span, spansOf, titlesClash, type Word } from "./words.ts";

export interface Fit {
  /** The log of how much better this person explains the query than a stranger does. */
  evidence: number;
  /** How many real names matched, leaving out titles and particles. */
  names: number;
  /** Every word matched, on both sides. */
  whole: boolean;
  /** Every typed name matched, within one script. */
  plain: boolean;
  /** Something points to another person, such as a relative. */
  doubt: boolean;
}

const EXTRA_WORD = 3;
const LEFT_OUT = 1;
const OTHER_NAME = 1.5;
const INITIAL = 1;
const REORDERED = 0.3;
const CLASH = 3;

const isOptional = (word: Word) => word.minor || word.aside;
const isInitial = (word: Word) => word.spelt.length === 1 && word.sound.script === "latin";

function sum(costs: number[], bits: number): number {
  let all = 0;
  for (let i = 0; i < costs.length; i++) if (bits & (1 << i)) all += costs[i] as number;
  return all;
}

/** Gives each typed word at most one listed word, taking the most telling pairs first. */
function assign(pairs: Pair[], saving: (pair: Pair) => number): Pair[] {
  const ordered = pairs.filter((pair) => saving(pair) > 0).sort((a, b) => saving(b) - saving(a));
  const greedy = (options: Pair[]) => {
    let [typed, held] = [0, 0];
    return options.filter((pair) => {
      if (typed & pair.typed.bits || held & pair.held.bits) return false;
      typed |= pair.typed.bits;
      held |= pair.held.bits;
      return true;
    });
  };
  // One joined pair can outweigh each of its parts and still be worse than both, so try without too.
  const joined = greedy(ordered);
  const apart = greedy(ordered.filter((pair) => pair.typed.size + pair.held.size === 2));
  const total = (chosen: Pair[]) => chosen.reduce((all, pair) => all + saving(pair), 0);
  return total(joined) > total(apart) ? joined : apart;
}

function fitName(query: Word[], name: Word[], pairs: Pair[], unexplained: number[], stranger: number): Fit {
  const leftOut = name.map((word): number =>
    word.minor || isInitial(word) ? LEFT_OUT / 4 : word.surname ? 2 * LEFT_OUT : LEFT_OUT,
  );
  const saving = (pair: Pair) => sum(unexplained, pair.typed.bits) + sum(leftOut, pair.held.bits) - pair.cost;
  const chosen = assign(pairs, saving).sort((a, b) => a.typed.bits - b.typed.bits);
  let cost = sum(unexplained, -1) + sum(leftOut, -1);
  let [typedBits, heldBits, names, previous] = [0, 0, 0, 0];
  let doubt = titlesClash(query, name);
  if (doubt) cost += CLASH;
  for (const pair of chosen) {
    const [typed, held] = [pair.typed.word, pair.held.word];
    cost -= saving(pair) - (pair.held.bits < previous ? REORDERED : 0);
    previous = pair.held.bits;
    typedBits |= pair.typed.bits;
    heldBits |= pair.held.bits;
    if (!(held.minor || isInitial(held) || isInitial(typed))) names++;
    const otherCharacter = typed.sound.script === "han" && held.sound.script === "han" && pair.cost > JOINED;
    doubt ||= otherCharacter || differBySex(typed, held);
  }
  const extra = query.filter((word, i) => !isOptional(word) && !(typedBits & (1 << i)));
  const missing = name.filter((word, i) => !isOptional(word) && !(heldBits & (1 << i)));
  // Names left over on both sides suggest a relative, the more so the less they look alike.
  const likeness = extra.flatMap((a) => missing.map((b) => resemblance(a, b)));
  if (likeness.length) cost += OTHER_NAME * (1 - 2 * Math.max(...likeness));
  // Relatives share names, but not a birth name or nickname as well.
  const confirmed = names >= 3 && chosen.some(({ typed }) => typed.word.aside && !typed.word.minor);
  const shown = chosen.some(
    ({ held }) => !isInitial(held.word) && (query.length === 1 || !isTitle(held.word.spelt)),
  );
  return {
    evidence: shown ? stranger - cost : -Infinity,
    names,
    whole: !extra.length && !missing.length,
    plain: query.every(
      (word, i) => word.sound.script === name[0]?.sound.script && (word.minor || typedBits & (1 << i)),
    ),
    doubt: doubt || (likeness.length > 0 && !confirmed),
  };
}

/** Pairs for a list that gives only an initial where the query spells the name out. */
function initialPairs(query: Span[], name: Span[], surprise: number[]): Pair[] {
  const pairs: Pair[] = [];
  for (const held of name) {
    if (!isInitial(held.word)) continue;
    surprise.forEach((cost, i) => {
      const typed = query[i] as Span;
      if (typed.word.spelt[0] === held.word.spelt && !typed.word.minor)
        pairs.push({ typed, held, cost: cost - INITIAL });
    });
  }
  return pairs;
}

/**
 * One fit for each name, in order. `open` says that the last word may be unfinished, and `share` gives the
 * fraction of people who bear a word.
 */
export function fitNames(
  query: Word[],
  open: boolean,
  names: Span[][],
  share: (word: Word) => number,
): Fit[] {
  const spans = spansOf(query);
  const { pairs, surprise, stranger } = pairUp(spans, open, names, share);
  const unexplained = query.map((word, i) => (surprise[i] as number) + (isOptional(word) ? 0 : EXTRA_WORD));
  return names.map((name, i) => {
    const words = name.filter((span) => span.size === 1).map((span) => span.word);
    return fitName(
      query,
      words,
      initialPairs(spans, name, surprise).concat(pairs[i] ?? []),
      unexplained,
      stranger,
    );
  });
}
