/** What to say on the radio, where anyone may be listening. */

import { spoken } from "./readings.ts";
import {
  type Clinical,
  CONDITION,
  CONSENTS,
  DOCTOR,
  entriesOf,
  INSTALLATION,
  type Medevac,
  REQUEST,
  RISKS,
  SPECIAL,
  shown,
  TIMESCALES,
} from "./words.ts";

const GAP = "[patient]";
const WORD = /[\p{L}\p{M}]+/gu;
const UNSPACED =
  /[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]{2,}/gu;
const plain = (word: string) => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A name finds its way into free text: "Rowan fell from the ladder". */
export function withoutName(text: string, name: string): string {
  const parts = new Set((name.match(WORD) ?? []).map(plain).filter((part) => part.length > 1));
  return (name.match(UNSPACED) ?? [])
    .reduce((rest: string, part) => rest.replaceAll(part, GAP), text)
    .replace(WORD, (word) => (parts.has(plain(word)) ? GAP : word))
    .replace(/(\p{L}['’])?\[patient\]([\s-](\p{L}['’])?\[patient\])*/gu, GAP);
}

export function readOut(each: Medevac, clinical: Clinical, names: string): [label: string, words: string][] {
  const { details, observations, treatments } = clinical;
  const { age, sex, nationality } = details.patient ?? {};
  const items = (labels: Partial<Record<keyof typeof details, string>>) =>
    entriesOf(labels as Record<keyof typeof details, string>).map(([name, label]): [string, string] => [
      label,
      shown(details[name]),
    ]);
  const latest = observations.at(-1);
  const lines: [string, string][] = [
    ["Patient", [sex, age && `aged ${age}`, nationality].filter(Boolean).join(", ")],
    ...items(CONDITION),
    ["Observations", latest ? spoken(latest) : ""],
    ["Treatment", treatments.map(({ text }) => text).join("; ")],
    ...items({ ...RISKS, ...CONSENTS }),
    ...items(SPECIAL).filter(([, words]) => words === "yes"),
    ...items(REQUEST),
  ];
  return [
    ...items(INSTALLATION).slice(0, 3),
    ["Timescale", each.timescale ? TIMESCALES[each.timescale] : "No doctor's authorisation yet"],
    ...lines.map(([label, words]): [string, string] => [label, withoutName(words, names)]),
    ...items(DOCTOR),
    ...items(INSTALLATION).slice(3),
  ];
}
