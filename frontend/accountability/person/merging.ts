import type { NewEvent, Seat } from "../../sync/index.ts";

/** The entry that is on a list, or else the one with a name, is the one that stays. */
export function merging(seat: Seat, one: string, other: string, reason: string): NewEvent {
  const weight = (id: string) => {
    const person = seat.get("person", id);
    return person?.listed ? 2 : Number(person?.status !== "unidentified");
  };
  const [person, into] = weight(one) > weight(other) ? [other, one] : [one, other];
  const label = `${seat.get("person", person)?.name} is the same person as ${seat.get("person", into)?.name}`;
  return { type: "person.merged", data: { person, into, reason }, label };
}
