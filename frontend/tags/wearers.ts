/** Tags, with this device's unsent ties and scans laid over them. */

import { derived, keptEntry, signed } from "../accountability/overlay.ts";
import type { Records, Seat } from "../sync/index.ts";

export type Tag = Records["tag"];
type Scan = Tag["scans"][number];

const BLANK: Tag = { people: [], ties: {}, scans: [] };

/** Only those that differ from their records. */
export const changedTags = derived((seat) => {
  const tags = new Map<string, Tag>();
  const struck = seat.striking.value;
  for (const { id, data } of struck.size ? seat.all("tag") : []) {
    const people = data.people.filter((person) => !struck.has(data.ties[person] ?? ""));
    const scans = data.scans.filter(({ event }) => !struck.has(event));
    if (people.length + scans.length < data.people.length + data.scans.length) {
      tags.set(id, { ...data, people, scans });
    }
  }
  for (const entry of seat.pending("tag.tied", "tag.untied", "tag.seen")) {
    let { people, ties, scans } = tags.get(entry.data.tag) ?? seat.get("tag", entry.data.tag) ?? BLANK;
    const person = entry.type === "tag.seen" ? undefined : keptEntry(seat, entry.data.person);
    people = people.filter((other) => other !== person);
    if (person && entry.type === "tag.tied") {
      people.push(person);
      ties = { ...ties, [person]: entry.id };
    }
    if (entry.type !== "tag.untied" && !scans.some(({ event }) => event === entry.id)) {
      const { place, trip } = entry.data;
      if (place !== undefined) scans = [...scans, { ...signed(seat, entry), place, trip }];
    }
    tags.set(entry.data.tag, { people, ties, scans });
  }
  return tags;
});

export const tagOf = (seat: Seat, code: string): Tag =>
  changedTags(seat).get(code) ?? seat.get("tag", code) ?? BLANK;

export const allTags = derived(
  (seat) => new Map([...seat.all("tag").map(({ id, data }) => [id, data] as const), ...changedTags(seat)]),
);

export const tagsWornBy = (seat: Seat, person: string): string[] =>
  [...allTags(seat)].filter(([, { people }]) => people.includes(person)).map(([code]) => code);

/** While two people claim a tag, only its tying counts for either. */
export const ownerOf = ({ people, ties }: Tag, scan: Scan): string | undefined =>
  people.length === 1 ? people[0] : people.find((person) => ties[person] === scan.event);
