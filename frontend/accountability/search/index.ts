/** Name search on the device. docs/name-search.md explains the method. */
import { BY_CABIN_OR_BIRTH, BY_ID, type Details, detailsOf, readDetails, withLetterCode } from "./details.ts";
import { isLoaded, isUnspelt, waiting } from "./fallback.ts";
import { type Fit, fitNames } from "./rank.ts";
import { best, Shortlist } from "./shortlist.ts";
import { Vocabulary } from "./vocabulary.ts";
import { type Span, spansOf, type Word, wordsOf } from "./words.ts";

export { loadScripts } from "./fallback.ts";
export { needsScripts } from "./words.ts";

export interface Searchable {
  id: string;
  name: string;
  ref?: string | null;
  cabin?: string | null;
  /** ISO date. */
  born?: string | null;
}

export interface Match {
  id: string;
  match: "likely" | "possible";
}

interface Entry {
  person: Searchable;
  slot: number;
  words: Word[];
  /** Made when the person is first compared, which keeps loading a list cheap. */
  spans?: Span[];
  reindex?: () => void;
}

interface Result {
  entry: Entry;
  evidence: number;
  /** Enough was typed, and nothing speaks against this person. */
  safe: boolean;
  plain?: boolean;
}

const CANDIDATES = 200;
/** A short list says little about how common a name is, so it counts as at least this long. */
const SMALLEST_LIST = 500;
/** Most people searched for are on the list, which earns a plain match the benefit of the doubt. */
const LISTED = 1;
/** A likely match must lead anyone of another name by this much evidence. */
const LEAD = 1.5;
/** People this far behind the best are noise. */
const TRAIL = 15;

const NO_NAME: Fit = { evidence: 0, names: 0, whole: false, plain: true, doubt: false };

export class NameIndex {
  private entries = new Map<string, Entry>();
  private slots: (Entry | undefined)[] = [];
  private details: (Details | undefined)[] = [];
  private free: number[] = [];
  private vocabulary = new Vocabulary();
  private shortlist = new Shortlist();

  set({ id, name, ref, cabin, born }: Searchable): void {
    let entry = this.entries.get(id);
    const old = entry?.person;
    if (old?.name === name && old.ref === ref && old.cabin === cabin && old.born === born) return;
    const person = { id, name, ref, cabin, born };
    if (entry?.person.name === name) entry.person = person;
    else entry = this.add(person);
    this.details[entry.slot] = detailsOf(name, ref ?? "", cabin ?? "", born ?? "");
  }

  delete(id: string): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    if (entry.reindex) waiting.delete(entry.reindex);
    this.shortlist.remove(entry.slot, entry.words);
    for (const word of entry.words) this.vocabulary.release(word);
    this.entries.delete(id);
    this.slots[entry.slot] = this.details[entry.slot] = undefined;
    this.free.push(entry.slot);
  }

  /** The best matches first. Only the first can be likely, with any namesakes who fit as well. */
  search(query: string, limit = 20): Match[] {
    const results = this.weigh(query, Math.max(CANDIDATES, limit));
    const [first] = results;
    const level = (result: Result) =>
      first !== undefined && first.evidence - result.evidence < LEAD && nameKey(result) === nameKey(first);
    const rival = results.find((result) => !level(result))?.evidence ?? -Infinity;
    const sure =
      first?.safe &&
      first.evidence > Math.log(this.population) - (first.plain ? LISTED : 0) &&
      first.evidence - rival >= LEAD;
    const matches = results
      .filter((result) => result.evidence > (first?.evidence ?? 0) - TRAIL)
      .map((result): Match => {
        const likely = sure && result.safe && level(result);
        return { id: result.entry.person.id, match: likely ? "likely" : "possible" };
      });
    return matches.slice(0, limit);
  }

  private get population(): number {
    return Math.max(SMALLEST_LIST, this.entries.size);
  }

  private add(person: Searchable): Entry {
    this.delete(person.id);
    const words = wordsOf(person.name, (text) => this.vocabulary.take(text));
    const entry: Entry = { person, words, slot: this.free.pop() ?? this.slots.length };
    this.entries.set(person.id, entry);
    this.slots[entry.slot] = entry;
    this.shortlist.add(entry.slot, words);
    if (!isLoaded() && words.some((word) => isUnspelt(word.spelt))) {
      entry.reindex = () => {
        this.delete(person.id);
        this.set(entry.person);
      };
      waiting.add(entry.reindex);
    }
    return entry;
  }

  /** Everyone who fits the query at all, best first. */
  private weigh(query: string, count: number): Result[] {
    const { name, clues } = readDetails(query, this.details);
    let words = wordsOf(name);
    // One letter fits too many people to be of use.
    if (!clues.length && /^[a-z]?$/.test(words.map((word) => word.spelt).join(""))) words = [];
    const coded = new Set(withLetterCode(query, this.details));

    const scores = new Float32Array(this.slots.length);
    this.shortlist.score(words, scores);
    for (const clue of clues) {
      clue.forEach((weight, slot) => {
        scores[slot] = (scores[slot] as number) + weight * BY_CABIN_OR_BIRTH;
      });
    }
    for (const slot of coded) scores[slot] = Infinity;
    const candidates = best(scores, count).map((slot) => this.slots[slot] as Entry);

    const spans = candidates.map((entry) => (entry.spans ??= spansOf(entry.words)));
    const share = (word: Word) => this.vocabulary.count(word) / this.population;
    const fits = words.length ? fitNames(words, !/[\s.,\d]$/.test(query), spans, share) : [];
    return candidates
      .map((entry, i) => {
        if (coded.has(entry.slot)) return { entry, evidence: BY_CABIN_OR_BIRTH, safe: false };
        const weights = clues.map((clue) => clue[entry.slot] as number);
        return { entry, ...combine(fits[i] ?? NO_NAME, weights) };
      })
      .filter((result) => result.evidence > -Infinity)
      .sort((a, b) => b.evidence - a.evidence || a.entry.slot - b.entry.slot);
  }
}

function nameKey({ entry }: Result): string {
  const names = entry.words.filter((word) => !word.minor);
  return names
    .map((word) => word.spelt)
    .sort()
    .join(" ");
}

/** Adds what the id, cabin and date of birth say to what the name says. */
function combine(fit: Fit, weights: number[]): Omit<Result, "entry"> {
  const detail = weights.reduce((all, weight) => all + weight, 0);
  // Someone whose detail fits is offered even under another name, so that the mistake can be seen.
  if (fit.evidence === -Infinity)
    return { evidence: detail >= BY_CABIN_OR_BIRTH ? detail - BY_ID / 2 : -Infinity, safe: false };
  const proofs = fit.names + weights.filter((weight) => weight >= BY_CABIN_OR_BIRTH).length;
  const enough = proofs >= 2 || fit.whole || weights.includes(BY_ID);
  return {
    evidence: fit.evidence + detail,
    plain: fit.plain,
    safe: enough && !fit.doubt && !weights.includes(0),
  };
}
