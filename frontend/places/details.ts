/** What is known of a place, with this device's unsent amendments laid over it. */

import type { Site } from "../accountability/sites.ts";
import type { Events, Seat } from "../sync/index.ts";

export type Service = keyof NonNullable<Events["place.amended"]["services"]>;

export const KINDS = [
  { value: "landing_site", label: "Landing site" },
  { value: "reception_centre", label: "Reception centre" },
  { value: "hospital", label: "Hospital" },
  { value: "receptor", label: "Receptor installation" },
  { value: "vehicle", label: "Vehicle" },
];

export const SERVICES: Record<Service, string> = {
  registration: "Registration",
  information: "Information desk",
  food_and_water: "Food and water",
  toilets: "Toilets",
  security: "Security",
  communications: "Telephone and internet",
  medical: "Medical care",
  mental_health: "Mental health support",
  comfort_kits: "Clothing and toiletries",
  rest_area: "Rest area",
  recreation: "Recreation",
  messages: "Message centre",
  interview_rooms: "Interview rooms",
  interpreters: "Interpreters",
  accommodation: "Short-term accommodation",
  immigration: "Immigration clearance",
  triage: "Triage",
  decontamination: "Decontamination",
};

/** Sample Process for Evacuee Accountability, C and A.4. */
export const ESSENTIAL: Record<string, Service[]> = {
  reception_centre: ["registration", "information", "food_and_water", "toilets", "security"],
  landing_site: ["security", "triage", "decontamination"],
};

export function detailsOf(seat: Seat, id: string) {
  const known = seat.get("place_details", id);
  const unsent = seat.pending("place.amended").flatMap(({ data }) => (data.place === id ? data : []));
  const blank = { capacity: null as number | null, manager: "", contact: "", address: "" };
  const { capacity, manager, contact, address }: typeof blank = Object.assign(blank, known, ...unsent);
  const services: Partial<Record<Service, boolean>> = Object.assign(
    Object.fromEntries((known?.services ?? []).map((service) => [service, true])),
    ...unsent.map((amended) => amended.services),
  );
  return { capacity, manager, contact, address, services, unsent: unsent.length > 0 };
}

/** By names or by heads, whichever is more. The released leave by name, on no trip. */
export function occupancy(seat: Seat, { id, names, headsIn, headsOut }: Site): number {
  const released = seat
    .all("person")
    .filter(({ data }) => data.status === "released" && data.seen?.place === id);
  return Math.max(names, headsIn - headsOut - released.length);
}

/** The heads on their way there. */
export const inbound = (seat: Seat, id: string): number =>
  seat.all("trip").reduce((sum, { data }) => sum + (data.to === id ? data.aboard : 0), 0);
