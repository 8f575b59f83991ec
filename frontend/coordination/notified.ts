import { type Records, type Row, type Seat, serverTime } from "../sync/index.ts";

export type Party = Records["notification"]["party"];

export const PARTIES: Record<Party, string> = {
  police: "Police",
  air_traffic: "Air traffic services",
  vessel_traffic: "Vessel traffic services",
  health_services: "Hospitals and ambulances",
  investigators: "Accident investigators",
  flag_state: "Flag state",
  other: "Others",
};

/** The latest first. A call that was made is a fact, so the unsent count too. */
export function notificationsOf(seat: Seat): Row<"notification">[] {
  const all = new Map(seat.all("notification").map(({ id, data }) => [id, data]));
  for (const { id, at, data } of seat.pending("party.notified")) {
    const signed = { by: seat.identity?.name ?? "", at: new Date(serverTime(Date.parse(at))).toISOString() };
    if (!all.has(id)) all.set(id, { name: "", reference: "", passed: "", ...data, ...signed });
  }
  return [...all]
    .filter(([id]) => !seat.striking.value.has(id))
    .map(([id, data]) => ({ id, data }))
    .sort((a, b) => b.data.at.localeCompare(a.data.at));
}

export function notifiedWords(seat: Seat): string {
  const names = notificationsOf(seat).map(
    ({ data }) => (data.party === "other" && data.name) || PARTIES[data.party],
  );
  return [...new Set(names)].join(", ") || "Nobody yet";
}
