import { type Incident, type Seat, serverTime } from "../sync/index.ts";

/** The incident with this device's unsent facts laid over it. An acknowledgement or a closing waits for the server. */
export function incidentOf(seat: Seat): Incident {
  const [opened] = seat.pending("incident.opened");
  const known: Incident = seat.get("incident") ?? {
    title: seat.row.value.title,
    exercise: opened?.data.exercise ?? false,
    opened: {
      by: seat.identity?.name ?? "",
      at: new Date(serverTime(opened && Date.parse(opened.at))).toISOString(),
    },
    consultation: opened?.data.consultation ? "open" : undefined,
    call: {},
    phase: null,
    number: null,
    acknowledged: null,
    joined_into: null,
    outcome: null,
  };
  return {
    ...known,
    call: Object.assign({}, known.call, ...seat.pending("call.updated").map(({ data }) => data)),
    phase: seat.pending("phase.declared").at(-1)?.data.phase ?? known.phase,
  };
}
