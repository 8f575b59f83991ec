/** The desk's distress signals and beacon reports, with this device's unsent entries laid over them. */

import { hrefFor, navigate } from "../shell/index.ts";
import {
  incidentLog,
  leaveSeat,
  type NewEvent,
  type Records,
  type Row,
  type Seat,
  takeSeat,
  uuid,
} from "../sync/index.ts";

export type Signal = Records["signal"];
export type Report = Records["beacon_report"];

export const casualtyOf = ({ name, mmsi }: Signal): string =>
  name || (mmsi ? `MMSI ${mmsi}` : "Unidentified casualty");

export function signalsOf(desk: Seat): Row<"signal">[] {
  const unsent = desk.pending("signal.taken", "signal.dismissed");
  const rows = desk.all("signal").map(({ id, data }) => {
    const entry = unsent.findLast((each) => each.data.signal === id);
    const state = entry?.type === "signal.taken" ? "taken" : entry ? "dismissed" : data.state;
    return { id, data: { ...data, state } };
  });
  return rows.sort((a, b) => (a.data.first_heard < b.data.first_heard ? 1 : -1));
}

export function reportsOf(desk: Seat): Row<"beacon_report">[] {
  const reports = new Map(desk.all("beacon_report").map(({ id, data }) => [id, data]));
  const blank = { checked: null, transferred: null, transferred_to: null, reason: "", incident: null };
  for (const { type, at, data } of desk.pending(
    "beacon_report.logged",
    "beacon_report.aircraft_checked",
    "beacon_report.transferred",
    "beacon_report.closed",
  )) {
    const report: Report = {
      ...blank,
      state: "to_check",
      opened_at: at,
      hearings: [],
      ...reports.get(data.report),
    };
    const signed = { by: desk.identity?.name ?? "", at };
    if (type === "beacon_report.logged") {
      const known = report.hearings.some((each) => each.heard_by === data.heard_by && sameTime(each, data));
      if (!known) report.hearings = [...report.hearings, { first_at: at, ...data }];
    } else if (type === "beacon_report.aircraft_checked") {
      report.checked = signed;
      report.state = !data.accounted
        ? "aircraft_missing"
        : report.transferred
          ? "transferred"
          : "to_transfer";
    } else if (type === "beacon_report.transferred") {
      Object.assign(report, { transferred: signed, transferred_to: data.to });
      if (report.state === "to_transfer") report.state = "transferred";
    } else {
      Object.assign(report, { state: "closed", reason: data.reason });
    }
    reports.set(data.report, report);
  }
  return [...reports]
    .map(([id, data]) => ({ id, data }))
    .sort((a, b) => (a.data.opened_at < b.data.opened_at ? 1 : -1));
}

const sameTime = (a: { first_at?: string }, b: { first_at?: string }) =>
  Date.parse(a.first_at ?? "") === Date.parse(b.first_at ?? "");

export const needsWork = ({ data }: Row<"beacon_report">): boolean =>
  data.state !== "closed" && data.state !== "transferred";

/** Opens an incident on this device, notes that on the desk, and goes to one of its screens. */
export async function openIncident(
  desk: Seat,
  title: string,
  events: NewEvent[],
  noted: (incident: string) => NewEvent,
  screen: string,
): Promise<void> {
  const role = (["smc", "watch", "dispatcher"] as const).find((each) => desk.has(each)) ?? "watch";
  const exercise = !!desk.identity?.demo;
  const seat = await takeSeat(desk.member, incidentLog(uuid()), title, [role]);
  const opened: NewEvent = {
    type: "incident.opened",
    data: { title, role, exercise },
    label: `Opened: ${title}`,
  };
  await seat.sendAll([opened, ...events]).catch(async (error) => {
    await leaveSeat(seat).catch(() => {});
    throw error;
  });
  await desk.sendAll([noted(seat.id)]);
  navigate(hrefFor(seat, screen));
}

export function makeIncident(desk: Seat, { id, data }: Row<"signal">): Promise<void> {
  const installation = casualtyOf(data);
  const nature = data.nature || data.title;
  const call = { installation, nature, ...(data.position && { position: data.position.text }) };
  const events: NewEvent[] = [{ type: "call.updated", data: call, label: `${installation}: ${nature}` }];
  if (data.mmsi) {
    const identity = { mmsi: data.mmsi, ...(data.call_sign && { call_sign: data.call_sign }) };
    events.push({ type: "radio.identified", data: identity, label: `MMSI ${data.mmsi}` });
  }
  if (!data.cancelled_at)
    events.push({
      type: "phase.declared",
      data: { phase: "distress", reason: data.title },
      label: "Distress",
    });
  const taken = (incident: string): NewEvent => ({
    type: "signal.taken",
    data: { signal: id, incident },
    label: `Made an incident of ${installation}`,
  });
  return openIncident(desk, `${installation}: ${nature}`, events, taken, "radio");
}
