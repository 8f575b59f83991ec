/** The cost of typing errors, as a negative log probability. */

// There is one way to leave a letter out or swap two, and many ways to hit a wrong key.
const SLIP = 4.5;
const WRONG_KEY = 6;
// A word with one error is more likely than others to hold a second.
const FURTHER = 0.7;

const NEIGHBOURS = new Set<number>();
for (const keys of ["qwertyuiop", "asdfghjkl", "zxcvbnm"]) {
  for (let i = 1; i < keys.length; i++) {
    const [a, b] = [keys.charCodeAt(i - 1), keys.charCodeAt(i)];
    NEIGHBOURS.add((a << 16) | b).add((b << 16) | a);
  }
}

const eased = (cost: number) => Math.min(cost, WRONG_KEY + FURTHER * (cost - WRONG_KEY));

/** The cost of `typed` as the whole of `held`, and as its beginning. */
export function typingCost(typed: string, held: string): [whole: number, start: number] {
  let before: number[] = [];
  let above: number[] = [];
  for (let j = 0; j <= held.length; j++) above.push(j * SLIP);
  for (let i = 0; i < typed.length; i++) {
    const letter = typed.charCodeAt(i);
    let left = (i + 1) * WRONG_KEY;
    const row = [left];
    for (let j = 0; j < held.length; j++) {
      const other = held.charCodeAt(j);
      const diagonal =
        (above[j] as number) +
        (letter === other ? 0 : NEIGHBOURS.has((letter << 16) | other) ? SLIP : WRONG_KEY);
      left = Math.min(diagonal, (above[j + 1] as number) + WRONG_KEY, left + SLIP);
      if (i > 0 && j > 0 && letter === held.charCodeAt(j - 1) && other === typed.charCodeAt(i - 1)) {
        left = Math.min(left, (before[j - 1] as number) + SLIP);
      }
      row.push(left);
    }
    before = above;
    above = row;
  }
  return [eased(above[held.length] as number), Math.min(...above)];
}
