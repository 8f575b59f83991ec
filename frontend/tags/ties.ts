import type { NewEvent } from "../sync/index.ts";
import { printed } from "./codes.ts";

/** With a place, the tie is also a sighting there. */
export const tie = (
  tag: string,
  { id, name }: { id: string; name: string },
  place?: string | null,
): NewEvent => ({
  type: "tag.tied",
  data: { tag, person: id, place },
  label: `Tag ${printed(tag)} tied to ${name}`,
});

export const untie = (tag: string, people: string[]): NewEvent[] =>
  people.map((person) => ({
    type: "tag.untied",
    data: { tag, person, reason: "It was tied to the wrong person" },
    label: `Tag ${printed(tag)} untied`,
  }));
