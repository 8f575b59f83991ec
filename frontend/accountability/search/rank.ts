/** Weighs each candidate's name against the chance that the query is a stranger's. */
import { chanceCost, differBySex, wordCost } from "./compare.ts";
import { isTitle, type Span, spansOf, titlesClash, type Word } from "./words.ts";

export interface Fit {
  /** The log of how much better this person explains the query than a stranger does. */
  evidence: number;
  /** How many real names matched, leaving out titles and particles. */
  names: number;
  /** Every word matched, on both sides. */
  whole: boolean;
  /** Something points to another person, such as a relative. */
  doubt: boolean;
}

interface Pair {
  typed: Span;
  held: Span;
  cost: number;
}

const JOINED = 2;
const EXTRA_WORD = 3;
const LEFT_OUT = 1;
const OTHER_NAME = 1.5;
const INITIAL = 1;
const REORDERED = 0.3;
const CLASH = 3;

const isOptional = (word: Word) => word.minor || word.aside;
const isInitial = (word: Word) => word.spelt.length === 1 && word.sound.script === "latin";

/** Each span of the query with each span of a name that it may stand for. */
class Pairing {
  /** For each span of the query, the probability that a stranger's name would be typed so. */
  readonly chance = new Map<Span, number>();
  private costs = new Map<Span, Map<string, number>>();

  constructor(
    readonly spans: Span[],
    private openBit: number,
    private share: (word: Word) => number,
  ) {
    for (const span of spans) {
      this.chance.set(span, span.size === 1 ? Math.exp(-chanceCost(span.word)) : 0);
      this.costs.set(span, new Map());
    }
  }

  pairs(name: Span[]): Pair[] {
    const pairs: Pair[] = [];
    for (const typed of this.spans) {
      for (const held of name) {
        const cost = this.cost(typed, held);
        if (cost < Infinity) pairs.push({ typed, held, cost });
      }
    }
    return pairs;
  }

  private cost(typed: Span, held: Span): number {
    const open = (typed.bits & this.openBit) !== 0;
    const joins = typed.size + held.size - 2;
    if (joins > 0 && !worthJoining(typed, held, open)) return Infinity;
    const known = this.costs.get(typed) as Map<string, number>;
    const key = held.size > 1 ? `+${held.word.text}` : held.word.text;
    let cost = known.get(key);
    if (cost === undefined) {
      cost = wordCost(typed.word, held.word, open) + (joins > 0 ? JOINED : 0);
      if (cost >= chanceCost(typed.word)) cost = Infinity;
      known.set(key, cost);
      // A typed word that fits a common name, or many names, says little about who is meant.
      this.chance.set(typed, (this.chance.get(typed) as number) + this.share(held.word) * Math.exp(-cost));
    }
    return cost;
  }
}

function worthJoining(typed: Span, held: Span, open: boolean): boolean {
  if (typed.size > 1 && held.size > 1) return false;
  const [a, b] = [typed.word, held.word];
  if (open && a.spelt.length > 3 && b.spelt.startsWith(a.spelt)) return true;
  return Math.abs(a.sound.key.length - b.sound.key.length) <= (a.sound.script === b.sound.script ? 1 : 3);
}

/** The cost of the cheapest reading of the query as a stranger's name. */
function strangerCost(pairing: Pairing, length: number): number {
  const upTo = new Map([[0, 0]]);
  for (let end = 1; end <= length; end++) {
    const done = (1 << end) - 1;
    const readings = pairing.spans
      .filter((span) => span.bits >> (end - 1) === 1)
      .map((span) => (upTo.get(done ^ span.bits) as number) - Math.log(pairing.chance.get(span) as number));
    upTo.set(done, Math.min(...readings));
  }
  return upTo.get((1 << length) - 1) as number;
}

const sum = (costs: number[], bits: number) =>
  costs.reduce((all, cost, i) => (bits & (1 << i) ? all + cost : all), 0);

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

function fit(query: Word[], name: Word[], pairs: Pair[], unexplained: number[], stranger: number): Fit {
  const leftOut = name.map((word): number => (word.minor || isInitial(word) ? LEFT_OUT / 4 : LEFT_OUT));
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
  const extra = query.some((word, i) => !isOptional(word) && !(typedBits & (1 << i)));
  const missing = name.some((word, i) => !isOptional(word) && !(heldBits & (1 << i)));
  if (extra && missing) cost += OTHER_NAME;
  const shown = chosen.some(
    ({ held }) => !isInitial(held.word) && (query.length === 1 || !isTitle(held.word.spelt)),
  );
  return {
    evidence: shown ? stranger - cost : -Infinity,
    names,
    whole: !extra && !missing,
    doubt: doubt || (extra && missing),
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
  const pairing = new Pairing(spans, open ? 1 << (query.length - 1) : 0, share);
  const pairs = names.map((name) => pairing.pairs(name));
  const surprise = query.map((_, i) => -Math.log(pairing.chance.get(spans[i] as Span) as number));
  const unexplained = query.map((word, i) => (surprise[i] as number) + (isOptional(word) ? 0 : EXTRA_WORD));
  const stranger = strangerCost(pairing, query.length);
  return names.map((name, i) => {
    const words = name.filter((span) => span.size === 1).map((span) => span.word);
    return fit(
      query,
      words,
      initialPairs(spans, name, surprise).concat(pairs[i] ?? []),
      unexplained,
      stranger,
    );
  });
}
