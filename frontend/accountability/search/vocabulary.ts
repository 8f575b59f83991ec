/** The distinct words of a list, each analysed once, and how many people bear them. */
import { isLoaded, isUnspelt } from "./fallback.ts";
import { type Word, wordOf } from "./words.ts";

export class Vocabulary {
  private known = new Map<string, { word: Word; count: number }>();

  take(text: string): Word {
    const known = this.known.get(text) ?? { word: wordOf(text), count: 0 };
    if (isLoaded() && isUnspelt(known.word.spelt)) known.word = wordOf(text);
    known.count++;
    this.known.set(text, known);
    return known.word;
  }

  release({ text }: Word): void {
    const known = this.known.get(text);
    if (known && --known.count === 0) this.known.delete(text);
  }

  /** Words run together are in no list, and count as one person's. */
  count({ text }: Word): number {
    return this.known.get(text)?.count ?? 1;
  }
}
