/** What an entry gives to an incident. */

import { placeCalled } from "../evacuation/places.ts";
import type { Events, NewEvent, Seat } from "../sync/index.ts";
import type { RegisterEntry } from "./kinds.ts";

/** The items of the first call. They say where they came from, since the register cannot know today's state. */
export function callItems(entry: RegisterEntry): Events["call.updated"] {
  const { located, position, standby_vessel, helideck, fuel, frequencies } = entry;
  const aviation = Object.entries({ Helideck: helideck, Fuel: fuel, Frequencies: frequencies })
    .flatMap(([label, text]) => (text ? `${label}: ${text}` : []))
    .join("\n");
  return {
    ...(position && { position: located?.text ?? position }),
    ...(standby_vessel && { errv: `${standby_vessel} (from the register)` }),
    ...(aviation && { aviation: `${aviation}\n(from the register: confirm that the deck is usable)` }),
  };
}

/** The place's id, and the events that add it with all that the register knows of it. */
export function placeFrom(
  seat: Seat,
  entry: RegisterEntry,
  kind: string = entry.kind,
): [id: string, NewEvent[]] {
  const { name, capacity, manager, telephone: contact, address, position } = entry;
  const [place, events] = placeCalled(seat, name, kind);
  const details = { capacity, manager, contact, address };
  if (Object.values(details).some((value) => value !== undefined))
    events.push({ type: "place.amended", data: { place, ...details }, label: `Amended ${name}` });
  if (position)
    events.push({
      type: "place.located",
      data: { place, position },
      label: `Position of ${name}: ${position}`,
    });
  return [place, events];
}
