/** Runs in the browser: times loading a list, and the search after every keystroke. */
import { loadScripts, NameIndex, type Searchable } from "../../frontend/accountability/search/index.ts";

function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const pause = () => new Promise((resume) => setTimeout(resume));

/** Milliseconds for each step, by kind. */
export async function measure(
  people: Searchable[],
  queries: Record<string, string[]>,
): Promise<Record<string, number[]>> {
  const index = new NameIndex();
  const setAll = () =>
    Array.from({ length: people.length / 100 }, (_, chunk) =>
      timed(() => {
        for (const person of people.slice(chunk * 100, (chunk + 1) * 100)) index.set(person);
      }),
    );
  const times: Record<string, number[]> = {
    "Adding 100 people": setAll(),
    "Setting 100 unchanged": setAll(),
  };
  await loadScripts();
  for (const [kind, texts] of Object.entries(queries)) {
    const keystrokes: number[] = [];
    for (const text of texts) {
      for (let end = 1; end <= text.length; end++)
        keystrokes.push(timed(() => index.search(text.slice(0, end))));
      await pause();
    }
    times[kind] = keystrokes;
  }
  return times;
}
