/** The two pictures of a replay as rows of words. */

import { placeName, statusWords } from "../accountability/whereabouts.ts";
import { OUTCOMES } from "../incidents/outcomes.ts";
import type { Records, Schemas, Seat } from "../sync/index.ts";
import { hhmm, number, sentence } from "../ui/index.ts";
import { STATES } from "../units/words.ts";

type Picture = Schemas["Replay"]["known"];
type Entry = [id: string, label: string, value: string | number | null | undefined];

interface Compared {
  id: string;
  label: string;
  known: string;
  turnedOut: string;
}

function count({ phase, outcome, tally, mustered }: Picture): Entry[] {
  const figures: [string, Entry[2]][] = [
    ["Phase", phase ? sentence(phase) : "None"],
    ["Closed", outcome && OUTCOMES[outcome]],
    ["Expected", tally?.expected ?? "Not known"],
    ["Mustered", mustered],
    // As on the live picture: until someone has left, a muster tells the story.
    ["Outstanding", tally?.dispersed ? (tally.outstanding ?? "Not known") : null],
    ["Accounted for", tally?.accounted ?? 0],
    ["Evacuated", tally?.evacuated ?? 0],
    ["Discrepancies", tally?.discrepancies ?? 0],
    ["All accounted for", tally?.all_accounted ? "Yes" : "No"],
  ];
  return figures.map(([label, value]) => [label, label, value]);
}

const statuses = ({ tally }: Picture): Entry[] =>
  Object.entries(tally?.statuses ?? {}).map(([status, people]) => [
    status,
    statusWords(status as Records["person"]["status"]),
    people,
  ]);

const places = (seat: Seat, { tally }: Picture): Entry[] =>
  Object.entries(tally?.places ?? {}).map(([id, people]) => [id, `At ${placeName(seat, id)}`, people]);

const units = (picture: Picture): Entry[] =>
  picture.units.map(({ id, name, state }) => [id, name, STATES[state as keyof typeof STATES][0]]);

const deadlines = (picture: Picture): Entry[] =>
  picture.deadlines.map(({ id, text, detail, due, overdue }) => [
    id,
    detail ? `${text}: ${detail}` : text,
    `${hhmm(due)}${overdue ? ", overdue" : ""}`,
  ]);

const shown = (value: Entry[2]): string => (typeof value === "number" ? number(value) : (value ?? "–"));

function sideBySide(known: Entry[], turnedOut: Entry[]): Compared[] {
  const labels = new Map([...turnedOut, ...known].map(([id, label]) => [id, label]));
  const value = (entries: Entry[], id: string) => shown(entries.find((entry) => entry[0] === id)?.[2]);
  return [...labels]
    .map(([id, label]) => ({ id, label, known: value(known, id), turnedOut: value(turnedOut, id) }))
    .filter((row) => row.known !== "–" || row.turnedOut !== "–");
}

export function comparison(seat: Seat, replay: Schemas["Replay"]): [title: string, Compared[]][] {
  const groups: [string, (picture: Picture) => Entry[]][] = [
    ["", count],
    ["Where people were", (picture) => [...statuses(picture), ...places(seat, picture)]],
    ["Units", units],
    ["Deadlines (UTC)", deadlines],
  ];
  return groups
    .map(([title, of]): [string, Compared[]] => [title, sideBySide(of(replay.known), of(replay.true))])
    .filter(([, rows]) => rows.length);
}
