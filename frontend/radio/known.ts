/** What the scripts are filled from: the records, with this device's unsent entries laid over them. */

import { personsOnBoard } from "../incidents/items.ts";
import { fromWritten } from "../positions/index.ts";
import { useCasualty } from "../register/casualty.tsx";
import { incidentOf } from "../shell/index.ts";
import { now, type Seat } from "../sync/index.ts";
import type { Known, ScriptName, Station } from "./scripts.ts";

/** A position typed with no link is read out as it was typed, and never as the one that it replaces. */
function positionOf(seat: Seat, typed?: string): Known["position"] {
  const unsent = seat.pending("call.updated").some(({ data }) => "position" in data);
  const read = unsent ? undefined : seat.get("casualty");
  return read ? [read.lat, read.lon] : typed && (fromWritten(typed) ?? typed);
}

function ownName(seat: Seat): string | undefined {
  if (seat.has("smc", "watch")) return seat.identity?.organisation?.name;
  const { assumed, confirmed } = seat.get("appointment", "osc") ?? {};
  // While two hold the role, only the speaker knows which they are.
  return assumed && confirmed ? undefined : (confirmed ?? assumed)?.name;
}

export function useKnown(seat: Seat, aboard: boolean): Known {
  const { exercise, call } = incidentOf(seat);
  const registered = useCasualty(seat.identity, call.installation ?? "");
  const unsent = seat.pending("radio.identified").map(({ data }) => data);
  const told: { call_sign?: string; mmsi?: string } = Object.assign({}, seat.get("radio"), ...unsent);
  const mmsi = told.mmsi ?? registered?.mmsi;
  const casualty: Station = {
    // An incident opened from a signal is called by its MMSI until someone learns the name.
    name: mmsi && call.installation === `MMSI ${mmsi}` ? undefined : call.installation,
    callSign: told.call_sign ?? registered?.call_sign,
    mmsi,
  };
  const area = seat.get("airspace")?.area;
  return {
    exercise,
    now: now.value,
    own: aboard ? casualty : { name: ownName(seat) },
    casualty,
    aboard,
    position: positionOf(seat, call.position),
    nature: call.nature,
    assistance: call.assistance,
    persons: personsOnBoard(seat),
    area: area
      ? { centre: [area.centre.lat, area.centre.lon], miles: area.radius_miles, feet: area.ceiling_feet }
      : undefined,
  };
}

export function lastRead(seat: Seat, name: ScriptName): string | undefined {
  const unsent = seat.pending("radio.read").filter(({ data }) => data.script === name);
  return unsent.at(-1)?.at ?? seat.get("radio")?.read[name];
}
