import { sameName } from "../evacuation/names.ts";
import type { SeatProps } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Notice } from "../ui/index.ts";
import { sweepOf, type Target, targetsOf, underThreat } from "./sweeps.ts";

const MOST_NAMED = 4;

/** Trips under way that concern this member. A crew's trip may have been logged by anyone, so it hears of all. */
function journeys(seat: Seat) {
  const all = seat.has("smc", "watch", "osc", "aco", "police", "accountability", "unit", "escort");
  const recorded = seat
    .all("trip")
    .filter(({ data }) => data.departure && !data.arrival)
    .map(({ data }) => ({ ...data, from: data.departure?.place }))
    .filter(
      ({ from, steps }) =>
        all || (from && from === seat.place) || steps.some(({ author }) => author === seat.member),
    );
  return [...recorded, ...seat.pending("craft.departed").map(({ data }) => data)];
}

export default function SweepBanner({ seat }: SeatProps) {
  if (!underThreat(seat)) return null;
  const trips = journeys(seat);
  const inUse = ({ name, place, vehicle }: Target) =>
    (place && (place === seat.place || trips.some(({ to }) => to === place))) ||
    (vehicle && trips.some(({ craft }) => sameName(craft, name)));
  const names = targetsOf(seat)
    .filter((target) => inUse(target) && !sweepOf(seat, target))
    .map(({ name }) => name);
  if (!names.length) return null;
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return (
    <Notice tone="danger" title={`No security sweep yet: ${names.slice(0, MOST_NAMED).join(", ")}${more}`}>
      Ask the police before evacuees go there. Keep recording as usual.
    </Notice>
  );
}
