/** The cases of a seat, with this device's unsent entries laid over them. */

import { signal } from "@preact/signals";
import { hrefFor } from "../shell/index.ts";
import {
  type Entry,
  type Events,
  type EventType,
  type NewEvent,
  type Seat,
  serverTime,
} from "../sync/index.ts";
import { toast } from "../ui/index.ts";
import { PROMPTS } from "./prompts.ts";
import { CLINICIANS, type Clinical, type Details, type Medevac } from "./words.ts";

export interface Case extends Medevac {
  id: string;
  /** Entries that are still only on this device. */
  unsent: Step[];
}

type StepType = Extract<EventType, `medevac.${string}`>;
type Step = { [T in StepType]: Entry<T> }[StepType];

const HOUR_MS = 3_600_000;

export const codeOf = (id: string): string => id.slice(-4).toUpperCase();
export const isOpen = ({ status }: Medevac): boolean => status !== "delivered" && status !== "ended";
export const hrefOf = (seat: Seat, id: string, part = ""): string =>
  hrefFor(seat, `medevac/${id}${part && `/${part}`}`);

function blankClinical(seat: Seat): Clinical {
  const lists = {
    observations: [],
    treatments: [],
    reviews: [],
    calls: [],
    prompts: [],
    crew: [],
    relieved: [],
  };
  return { ...lists, details: {}, scored: true, own_only: !seat.has(...CLINICIANS) };
}

function blank(id: string, at: string): Medevac {
  return {
    code: codeOf(id),
    status: "consulting",
    opened_at: at,
    emergency: false,
    acknowledged: null,
    carriage: null,
    timescale: null,
    timescale_at: null,
    hospital_by: null,
    review_due: null,
    authorisation_due: null,
    tasked_at: null,
    craft: null,
    kind: null,
    doctor_in: false,
    hospital: null,
    boarded_at: null,
    delivered_at: null,
    refer: false,
  };
}

/** The socket can bring an entry's record before its reply. */
function once<T extends { event: string }>(list: T[], added: T): T[] {
  return list.some(({ event }) => event === added.event) ? list : [...list, added];
}

function advance(each: Case, status: Case["status"]): void {
  const order = [
    "ended",
    "consulting",
    "routine",
    "escalated",
    "requested",
    "tasked",
    "on_board",
    "delivered",
  ];
  if (order.indexOf(status) > order.indexOf(each.status)) each.status = status;
  each.emergency ||= ["escalated", "requested", "tasked"].includes(status);
}

/** Until the server has judged a new timescale, the earlier of the two times is shown. */
function authorise(each: Case, timescale: NonNullable<Case["timescale"]>, at: string): void {
  advance(each, "requested");
  if (timescale === each.timescale) return;
  const hours = Number.parseInt(timescale, 10);
  const due = hours ? new Date(Date.parse(at) + hours * HOUR_MS).toISOString() : null;
  each.hospital_by = due && each.hospital_by && each.hospital_by < due ? each.hospital_by : due;
  Object.assign(each, { timescale, timescale_at: at, acknowledged: null, authorisation_due: null });
}

function lay(seat: Seat, each: Case, step: Step, at: string): void {
  const said = { event: step.id, at, by: seat.identity?.name ?? "" };
  const clinical = (): Clinical => {
    each.clinical = { ...(each.clinical ?? blankClinical(seat)) };
    return each.clinical;
  };
  const describe = ({ patient, ...told }: Events["medevac.reported"]) => {
    const { details } = clinical();
    clinical().details = { ...details, ...told, patient: { ...details.patient, ...patient } } as Details;
  };
  switch (step.type) {
    case "medevac.reported":
    case "medevac.assigned":
      describe(step.data);
      break;
    case "medevac.requested":
      describe(step.data);
      authorise(each, step.data.timescale, at);
      break;
    case "medevac.reviewed":
      clinical().reviews = once(clinical().reviews, { ...step.data, ...said });
      if (step.data.timescale) authorise(each, step.data.timescale, at);
      break;
    case "medevac.observed": {
      const observation = { ...step.data, ...said, at: step.data.done_at ?? at, queried: [] };
      clinical().observations = once(clinical().observations, observation);
      break;
    }
    case "medevac.treated":
      clinical().treatments = once(clinical().treatments, {
        ...step.data,
        ...said,
        at: step.data.done_at ?? at,
      });
      break;
    case "medevac.assessed": {
      // A medic with no link needs the answer now.
      const { stretcher, escort, urgent, mobile } = step.data;
      clinical().answers = { stretcher, escort, urgent, mobile };
      each.carriage = stretcher || escort || urgent ? "sar" : mobile ? "commercial" : "operator_decides";
      advance(each, each.carriage === "sar" ? "escalated" : "routine");
      break;
    }
    case "medevac.escalated":
      advance(each, "escalated");
      break;
    case "medevac.called": {
      const { call } = step.data;
      const left = (prompt: keyof typeof PROMPTS) =>
        PROMPTS[prompt].call !== call || !seat.has(...PROMPTS[prompt].roles);
      clinical().prompts = clinical().prompts.filter(left);
      each.death &&= { ...each.death, prompts: each.death.prompts.filter(left) };
      break;
    }
    case "medevac.tasked":
      advance(each, "tasked");
      each.tasked_at ??= at;
      each.craft = step.data.craft ?? each.craft;
      break;
    case "medevac.stood_down":
      if (each.status === "tasked") each.status = each.timescale ? "requested" : "escalated";
      Object.assign(each, { tasked_at: null, craft: null });
      each.death &&= {
        ...each.death,
        prompts: each.death.prompts.filter((prompt) => prompt !== "stand_down"),
      };
      break;
    case "medevac.routed":
      each.hospital = step.data.hospital;
      break;
    case "medevac.boarded":
      advance(each, "on_board");
      Object.assign(each, { boarded_at: each.boarded_at ?? at, review_due: null });
      break;
    case "medevac.delivered":
      advance(each, "delivered");
      each.delivered_at ??= at;
      break;
    case "medevac.ended":
      each.status = "ended";
      break;
    case "medevac.died":
      each.death ??= { ...said, prompts: ["centre_tells_police", "installation_tells_police"] };
      break;
  }
}

/** The first thing owed. An immediate case has been owed since it was asked for. */
export function nextDue(each: Medevac): string | undefined {
  if (!isOpen(each)) return undefined;
  const now = each.timescale === "immediate" ? each.timescale_at : null;
  return [now, each.authorisation_due, each.review_due, each.hospital_by]
    .flatMap((due) => due ?? [])
    .sort()[0];
}

export function byUrgency(a: Medevac, b: Medevac): number {
  const key = (each: Medevac) => `${isOpen(each) ? 0 : 1}${nextDue(each) ?? "9"}${each.opened_at}`;
  return key(a) < key(b) ? -1 : 1;
}

export function casesOf(seat: Seat): Case[] {
  const cases = new Map<string, Case>(
    seat.all("medevac").map(({ id, data }) => [id, { ...data, id, unsent: [] }]),
  );
  const types = new Set(
    seat.ahead.value.map(({ type }) => type).filter((type) => type.startsWith("medevac.")),
  );
  for (const step of seat.pending(...(types as Set<StepType>))) {
    const [id, at] = [step.data.medevac, new Date(serverTime(Date.parse(step.at))).toISOString()];
    const each = cases.get(id) ?? { ...blank(id, at), id, unsent: [] };
    cases.set(id, each);
    lay(seat, each, step, at);
    if (step.state === "saved") each.unsent.push(step);
  }
  return [...cases.values()].sort(byUrgency);
}

type Untagged<T extends StepType> = Omit<Events[T], "medevac">;

export function step<T extends StepType>(id: string, type: T, data: Untagged<T>, words: string): NewEvent {
  return { type, data: { ...data, medevac: id }, label: `Medevac ${codeOf(id)}: ${words}` } as NewEvent;
}

/** The next step takes the place of the last, so a double tap on "on board" must not also deliver. */
export const settling = signal(false);
const DOUBLE_TAP_MS = 600;

/** Stores the entries, and offers to undo them. */
export async function record(seat: Seat, ...events: NewEvent[]): Promise<void> {
  settling.value = true;
  const entries = await seat.sendAll(events).finally(() => {
    setTimeout(() => {
      settling.value = false;
    }, DOUBLE_TAP_MS);
  });
  const steps = entries.filter(({ type }) => type !== "place.added");
  toast(`Saved: ${steps[0]?.label?.replace(/^.*?: /, "")}`, () => seat.undo(...steps));
}
