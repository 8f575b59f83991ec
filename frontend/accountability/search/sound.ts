/** How a word sounds, and the cost of hearing one word as another. */
import type { Script } from "./romanise.ts";

/**
 * One letter for each sound. Capitals are S (sh), C (ch), J (zh, dzh), X (kh) and T (th). The letters c, j and
 * G (g before e or i) stay apart because languages read them differently. U is a vowel that may be mere filler.
 */
export interface Sound {
  key: string;
  script: Script;
  /** What it costs for each sound to be missing from the other word. */
  drop: number[];
}

type Rules = [RegExp, string][];

const BY_SCRIPT: Partial<Record<Script, Rules>> = {
  latin: [
    [/^mc/, "mak"],
    [/^kn/, "n"],
    [/^wr/, "r"],
    [/e?au(?:lt|x|d)$|eau/g, "o"],
    [/([aeiou])gh(?=t|$)/g, "$1"],
    [/gu(?=[ei])/g, "gh"],
    [/g(?=[eiy])/g, "G"],
    [/gG/g, "G"],
    [/ch(?=[rl])/g, "k"],
  ],
  greek: [
    [/mp/g, "Mb"],
    [/nt/g, "Nd"],
    [/ng/g, "Ng"],
  ],
  hangul: [
    [/eu/g, "U"],
    [/eo/g, "o"],
    [/ae/g, "e"],
  ],
  kana: [[/([^aeiou])u|([td])o/g, "$1$2U"]],
  indic: [[/([bdgjt])h/g, "$1"]],
};

const COMMON: Rules = [
  [/t?s?chh?|tsh|cz/g, "C"],
  [/sh|sz|sj/g, "S"],
  [/d?zh|d[jG]|zs/g, "J"],
  [/kh/g, "X"],
  [/th/g, "T"],
  [/ph/g, "f"],
  [/gh/g, "g"],
  [/qu(?=[ei])|ck|q|c(?![eiyc])/g, "k"],
  [/x/g, "ks"],
  [/t[sz]/g, "c"],
  [/ee|y/g, "i"],
  [/oo|ou|ue/g, "u"],
  [/([ao])e/g, "$1"],
  [/(.)\1+/g, "$1"],
];

/** Costs are negative log probabilities, judged roughly: 1 is usual, 3 uncommon, 6 a plain mistake. */
type Costs = [cost: number, pairs: string][];

const ANY_SCRIPT: Costs = [
  [
    2.2,
    "ai ao au eo eu io iu Ua Ue Ui bp dt gk fv bv mn sS SJ zJ cC Ck jX jh gh gj GX Gh Xk Xg uv cS ck ct Td Ts Tf zj jC JC Gk wo wb wf sC",
  ],
  [1.3, "ae ei ou sz cz CS CX Ch ji uw Uo"],
  [0.6, "vw cs jJ GJ Gj Gg Tt Xh Uu Nn Mm Nm"],
];

const SCRIPT_COSTS: Partial<Record<Script, Costs>> = {
  alphabet: [[1, "gh ji cC Ck"]],
  greek: [[0.8, "sS cC sC zJ zj zG vb Ck CX iu gi"]],
  abjad: [[0.8, "ae ai ao au ei wo wu wv bp bv fv pf jg gk sS SC sz Ck CX Xk ji"]],
  indic: [[0.8, "ae ao au ei jz Xk bv sS"]],
  kana: [[0.6, "lr bv sS sT jz Ck Uw hf ae"]],
  hangul: [[0.8, "lr bv pf jz sS sT cC Ck gk bp dt jC ao oe ou uw"]],
  han: [[1.3, "bp dt gk JC jC"]],
};

const MISTAKE = 6;
const tables = new Map<Script, Float32Array>();

function swapCosts(script: Script): Float32Array {
  let costs = tables.get(script);
  if (costs) return costs;
  costs = new Float32Array(128 * 128).fill(MISTAKE);
  for (const [cost, pairs] of [...ANY_SCRIPT, ...(SCRIPT_COSTS[script] ?? [])]) {
    for (const pair of pairs.split(" ")) {
      costs[pair.charCodeAt(0) * 128 + pair.charCodeAt(1)] = cost;
      costs[pair.charCodeAt(1) * 128 + pair.charCodeAt(0)] = cost;
    }
  }
  tables.set(script, costs);
  return costs;
}

const isVowel = (sound: string | undefined) => sound !== undefined && "aeiouU".includes(sound);

function dropCost(key: string, i: number, script: Script): number {
  const sound = key.charAt(i);
  const last = i === key.length - 1;
  if ("UNM".includes(sound)) return 0.3;
  if (sound === "e" && last && script === "latin") return 0.6;
  if (sound === "a" && (script === "indic" || (script === "abjad" && i === 0))) return 0.6;
  if (isVowel(sound)) return isVowel(key[i - 1]) || isVowel(key[i + 1]) ? 1.3 : 2.2;
  if (sound === "h") return i > 0 && !isVowel(key[i + 1]) ? 0.6 : 2.2;
  if (sound === "w" || sound === "j") return 2.2;
  // French leaves a last consonant silent, Greek adds an s, and English drops r after a vowel.
  if (last && "stdzg".includes(sound)) return 3;
  return sound === "r" && !isVowel(key[i + 1]) ? 3 : 4.5;
}

export function soundOf(spelt: string, script: Script): Sound {
  let key = spelt;
  for (const [from, to] of BY_SCRIPT[script] ?? []) key = key.replace(from, to);
  for (const [from, to] of COMMON) key = key.replace(from, to);
  return { key, script, drop: Array.from({ length: key.length }, (_, i) => dropCost(key, i, script)) };
}

/** The drop costs of one word beside another, whose script may have no way to write some sounds. */
function dropsBeside({ key, drop, script }: Sound, other: Script): number[] {
  if (other === script) return drop;
  if (other === "abjad") return drop.map((cost, i) => (isVowel(key[i]) ? 0.4 : cost));
  if (other !== "kana" && other !== "hangul") return drop;
  return drop.map((cost, i) => (key[i] === "r" && !isVowel(key[i + 1]) ? 0.6 : cost));
}

/** The cost of `typed` as the whole of `held`, and as its beginning. */
export function soundCost(typed: Sound, held: Sound): [whole: number, start: number] {
  const swaps = swapCosts(typed.script === "latin" ? held.script : typed.script);
  const dropTyped = dropsBeside(typed, held.script);
  const dropHeld = dropsBeside(held, typed.script);
  const width = held.key.length;
  const row = [0];
  for (let j = 0; j < width; j++) row.push((row[j] as number) + (dropHeld[j] as number));
  for (let i = 0; i < typed.key.length; i++) {
    const a = typed.key.charCodeAt(i);
    const drop = dropTyped[i] as number;
    let diagonal = row[0] as number;
    let left = diagonal + drop;
    row[0] = left;
    for (let j = 0; j < width; j++) {
      const b = held.key.charCodeAt(j);
      const above = row[j + 1] as number;
      const swap = a === b ? 0 : (a | b) < 128 ? (swaps[a * 128 + b] as number) : MISTAKE;
      left = Math.min(diagonal + swap, above + drop, left + (dropHeld[j] as number));
      row[j + 1] = left;
      diagonal = above;
    }
  }
  return [row[width] as number, Math.min(...row)];
}

const CLASSES = new Map(
  ["bpfv", "dtT", "kgGX", "szcSCJj", "lr", "mn"].flatMap((group) =>
    [...group].map((s) => [s, group[0]] as const),
  ),
);

/** The consonants in broad classes, which survive in any script. Ch, th and soft g have a second reading. */
export function skeletons({ key }: Sound): string[] {
  const other = key.replaceAll("C", "k").replace(/[TG]/g, "s");
  return other === key ? [skeleton(key)] : [skeleton(key), skeleton(other)];
}

function skeleton(key: string): string {
  let classes = "";
  for (const sound of key) {
    const found = CLASSES.get(sound);
    if (found && !classes.endsWith(found)) classes += found;
  }
  return classes;
}
