/** Stays and the centre's steps, with this device's unsent entries laid over them. */

import { append, derived, keptEntry, signed } from "../accountability/overlay.ts";
import type { Whereabouts } from "../accountability/whereabouts.ts";
import type { Records, Seat } from "../sync/index.ts";

export type Stay = Records["stay"];
export type NeedKind = Stay["needs"][number]["need"];

export const NEEDS: Record<NeedKind, string> = {
  medical: "Medical",
  language: "Language",
  documents: "Documents",
  other: "Other",
};

const key = (step: string) => step.toLowerCase().trim().split(/\s+/).join(" ");
export const sameStep = (one: string, other: string): boolean => key(one) === key(other);

const pendingOf = (seat: Seat) =>
  seat.pending(
    "need.noted",
    "need.met",
    "step.done",
    "step.reopened",
    "person.released",
    "person.matched",
    "party.formed",
  );
type Unsent = ReturnType<typeof pendingOf>[number];

const unsent = derived((seat) => {
  const byPerson = new Map<string, Unsent[]>();
  for (const entry of pendingOf(seat)) {
    const people = entry.type === "party.formed" ? entry.data.people : [entry.data.person];
    for (const person of people) append(byPerson, keptEntry(seat, person), entry);
  }
  return byPerson;
});

function after(seat: Seat, stay: Stay, entry: Unsent): Stay {
  const said = signed(seat, entry);
  switch (entry.type) {
    case "need.noted":
    case "need.met": {
      const needs = stay.needs.filter(({ need }) => need !== entry.data.need);
      return { ...stay, needs: entry.type === "need.met" ? needs : [...needs, { ...said, ...entry.data }] };
    }
    case "step.done":
    case "step.reopened": {
      const steps = stay.steps.filter(({ step }) => !sameStep(step, entry.data.step));
      return { ...stay, steps: entry.type === "step.done" ? [...steps, { ...said, ...entry.data }] : steps };
    }
    case "person.released":
      return { ...stay, release: { ...said, ...entry.data } };
    case "person.matched":
      return { ...stay, match: { ...said, ...entry.data } };
    case "party.formed":
      return { ...stay, party: { ...said, ...entry.data } };
  }
}

export function stayOf(seat: Seat, person: string): Stay {
  const { needs = [], steps = [], party, release, match } = seat.get("stay", person) ?? {};
  const stands = (part?: { event: string }) => !!part && !seat.striking.value.has(part.event);
  const recorded: Stay = {
    needs: needs.filter(stands),
    steps: steps.filter(stands),
    party: stands(party) ? party : undefined,
    release: stands(release) ? release : undefined,
    match: stands(match) ? match : undefined,
  };
  return (unsent(seat).get(person) ?? []).reduce((stay, entry) => after(seat, stay, entry), recorded);
}

/** Their release, unless they have been seen since. */
export function releaseOf(seat: Seat, { id, seen }: Whereabouts): Stay["release"] {
  const { release } = stayOf(seat, id);
  return release?.event === seen?.event ? release : undefined;
}

export function stepsAt(seat: Seat, place: string | null | undefined): string[] {
  let steps = (place && seat.get("centre", place)?.steps) || [];
  for (const { type, data } of seat.pending("step.added", "step.removed")) {
    if (data.place !== place) continue;
    if (type === "step.removed") steps = steps.filter((step) => !sameStep(step, data.step));
    else if (!steps.some((step) => sameStep(step, data.step))) steps = [...steps, data.step];
  }
  return steps;
}

export const openSteps = (stay: Stay, steps: string[]): string[] =>
  steps.filter((step) => !stay.steps.some((done) => sameStep(done.step, step)));

export const needWords = ({ need, note }: Stay["needs"][number]): string =>
  note ? `${NEEDS[need]}: ${note}` : NEEDS[need];
