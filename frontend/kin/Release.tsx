import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Form, LongTextField, Notice, plural, Sheet, toast, useForm } from "../ui/index.ts";
import { type Basis, basisOf, WORDS } from "./basis.ts";

/** The most that one event holds. */
const PER_EVENT = 1000;

export const unsentReleases = (seat: Seat) =>
  new Set(seat.pending("news.released").flatMap(({ data }) => data.people.map(({ person }) => person)));

/** Everyone safely ashore of whom that has not been released, and how many of them need a look first. */
export function safeAshore(seat: Seat): { people: Basis[]; held: number } {
  const unsent = unsentReleases(seat);
  const doubted = new Set(seat.all("discrepancy").flatMap(({ data }) => data.people ?? []));
  for (const { data } of seat.pending("news.withdrawn")) doubted.add(data.person);
  const people: Basis[] = [];
  let held = 0;
  for (const { id, data } of seat.all("person")) {
    const basis = basisOf(id, data);
    const kin = seat.get("kin", id);
    if (!basis || WORDS[basis.status] !== WORDS.ashore) continue;
    if (unsent.has(id) || kin?.released?.words.startsWith(WORDS.ashore)) continue;
    if (doubted.has(id) || kin?.withdrawn_for) held++;
    else people.push(basis);
  }
  return { people, held };
}

interface Props {
  seat: Seat;
  people: Basis[];
  onClose: () => void;
  children?: ComponentChildren;
}

export function ReleaseSheet({ seat, onClose, children, ...opened }: Props) {
  // Those who come ashore while it is open were not part of the decision.
  const [people] = useState(opened.people);
  const [first] = people;
  const single = people.length === 1 ? first?.person : undefined;
  const form = useForm(`release:${single ?? "all"}`, { text: "" });
  const who = (single && seat.get("person", single)?.name) || plural(people.length, "person", "people");

  const release = async ({ text }: typeof form.values) => {
    const events: NewEvent[] = [];
    for (let start = 0; start < people.length; start += PER_EVENT) {
      const data = { people: people.slice(start, start + PER_EVENT), text };
      events.push({ type: "news.released", data, label: `Released news of ${who}` });
    }
    const entries = await seat.sendAll(events);
    toast(`Released news of ${who}`, () => seat.undo(...entries));
    onClose();
  };
  return (
    <Sheet title={`Release news of ${who}`} onClose={onClose}>
      <Form form={form} submit="Release" onSubmit={release}>
        <Notice tone="good" title="Call takers may say">
          {first && WORDS[first.status]}. {form.values.text}
        </Notice>
        {children}
        <LongTextField
          field={form.field("text")}
          label="Anything to add (optional)"
          hint="Such as where families should go. Nothing medical."
          rows={2}
          maxLength={500}
        />
      </Form>
    </Sheet>
  );
}
