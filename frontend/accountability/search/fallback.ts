/** The large table for every other script, fetched only when someone needs it. */

// Chinese surnames that are read differently from the same character in an ordinary word.
const SURNAMES: Record<string, string> = {
  曾: "zeng",
  单: "shan",
  單: "shan",
  解: "xie",
  仇: "qiu",
  区: "ou",
  查: "zha",
  朴: "piao",
  沈: "shen",
  翟: "zhai",
};

const PEOPLE_PER_TURN = 100;

let anyAscii: ((text: string) => string) | undefined;
let loading: Promise<void> | undefined;

/** Jobs to run once the table is here: each indexes one person again. */
export const waiting = new Set<() => void>();

export const isLoaded = (): boolean => anyAscii !== undefined;

export const isUnspelt = (spelt: string): boolean => /[^a-z0-9]/.test(spelt);

/** Spells the letters that the small tables left. Without the table they stay, and match only themselves. */
export function spellRest(spelt: string): string {
  if (!anyAscii || !isUnspelt(spelt)) return spelt;
  return (
    SURNAMES[spelt] ??
    (anyAscii(spelt)
      .toLowerCase()
      .replace(/[^a-z0-9]/g, "") ||
      spelt)
  );
}

async function load(): Promise<void> {
  anyAscii = (await import("any-ascii")).default;
  let done = 0;
  for (const job of waiting) {
    waiting.delete(job);
    job();
    // Pause now and then, so that a long Chinese list does not hold up typing.
    if (++done % PEOPLE_PER_TURN === 0) await new Promise((resume) => setTimeout(resume));
  }
}

/** Resolves when every index has taken up the table. After a failed download, the next call tries again. */
export function loadScripts(): Promise<void> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
