/** An index of word fragments, which cheaply picks the few people worth a close comparison. */
import { otherForms } from "./nicknames.ts";
import { skeletons } from "./sound.ts";
import type { Word } from "./words.ts";

/** The word itself, its initial, its runs of three letters, and runs of its consonant classes. */
function fragmentsOf({ spelt, sound }: Word): string[] {
  const fragments = [`=${spelt}`, `^${spelt[0]}`];
  const letters = `^${spelt}$`;
  for (let i = 0; i + 3 <= letters.length; i++) fragments.push(letters.slice(i, i + 3));
  for (const skeleton of skeletons(sound)) {
    const classes = `<${skeleton.toUpperCase()}>`;
    for (let i = 0; i + 2 <= classes.length; i++)
      fragments.push(classes.slice(i, i + 2), classes.slice(i, i + 3));
    fragments.push(classes);
  }
  return fragments;
}

export class Shortlist {
  private slotsWith = new Map<string, number[]>();

  add(slot: number, words: Word[]): void {
    for (const word of words) {
      for (const fragment of fragmentsOf(word)) {
        const slots = this.slotsWith.get(fragment);
        if (!slots) this.slotsWith.set(fragment, [slot]);
        else if (slots.at(-1) !== slot) slots.push(slot);
      }
    }
  }

  remove(slot: number, words: Word[]): void {
    for (const fragment of new Set(words.flatMap(fragmentsOf))) {
      const slots = this.slotsWith.get(fragment) ?? [];
      slots.splice(slots.lastIndexOf(slot), 1);
      if (!slots.length) this.slotsWith.delete(fragment);
    }
  }

  /** Adds to each slot's score the rarity of every fragment that it shares with the words. */
  score(words: Word[], scores: Float32Array): void {
    const fragments = words.flatMap((word) => [
      ...fragmentsOf(word),
      ...otherForms(word.spelt).map((form) => `=${form}`),
    ]);
    for (const fragment of new Set(fragments)) {
      const slots = this.slotsWith.get(fragment) ?? [];
      const rarity = Math.log(1 + scores.length / slots.length);
      for (const slot of slots) scores[slot] = (scores[slot] as number) + rarity;
    }
  }
}

/** The slots with the highest scores above zero, in no particular order. */
export function best(scores: Float32Array, count: number): number[] {
  const cut =
    scores
      .filter((score) => score > 0)
      .sort()
      .at(-count) ?? 0;
  const above: number[] = [];
  const level: number[] = [];
  scores.forEach((score, slot) => {
    if (score > cut) above.push(slot);
    else if (score === cut && cut > 0) level.push(slot);
  });
  return above.concat(level).slice(0, count);
}
