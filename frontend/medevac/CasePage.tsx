import type { ComponentType } from "preact";
import { hrefFor, navigate } from "../shell/index.ts";
import { Actions, Button } from "../ui/index.ts";
import { CaseHead, type CaseProps } from "./CaseRow.tsx";
import { ChartCard, ObservationSheet, TreatmentCard, TreatmentSheet } from "./Chart.tsx";
import { hrefOf, isOpen, record, settling, step } from "./cases.ts";
import { DoctorCard, DoctorSheet } from "./Doctor.tsx";
import { DeathSheet, EndSheet, EscalateSheet, ReviewSheet, RoutineSheet } from "./decisions.tsx";
import { EvacuationCard, HospitalSheet } from "./Evacuation.tsx";
import { ListSheet, PatientCard, RadioSheet, saveForm } from "./Patient.tsx";
import { NextSteps, Standing } from "./Standing.tsx";
import { CraftSheet, ExceptionCard, StandDownSheet } from "./Tasking.tsx";
import { arranges, attends, type SheetProps } from "./who.ts";
import { CENTRE, CLINICIANS, DECIDERS, STARTERS } from "./words.ts";

/** Each has an address, so that it is still open after a reload. */
const SHEETS: Record<string, ComponentType<SheetProps>> = {
  observations: ObservationSheet,
  treatment: TreatmentSheet,
  review: ReviewSheet,
  routine: RoutineSheet,
  escalate: EscalateSheet,
  doctor: DoctorSheet,
  craft: CraftSheet,
  "stand-down": StandDownSheet,
  hospital: HospitalSheet,
  list: ListSheet,
  radio: RadioSheet,
  death: DeathSheet,
  end: EndSheet,
};

type Action = [words: string, part: string | (() => Promise<void>)];

/** The next steps for this role, the main one last. */
function nextSteps({ seat, each }: CaseProps): Action[] {
  if (!isOpen(each) || each.death || each.refer) return [];
  const { id, timescale, tasked_at, boarded_at, hospital } = each;
  const board: Action = [
    "Patient on board",
    () => record(seat, step(id, "medevac.boarded", {}, "patient on board")),
  ];
  const deliver: Action = [
    "Delivered",
    () => record(seat, step(id, "medevac.delivered", {}, "patient delivered")),
  ];
  const review: Action[] = (timescale || each.carriage) && !boarded_at ? [["Review", "review"]] : [];
  const journey: Action = each.doctor_in ? ["End the case", "end"] : boarded_at ? deliver : board;
  if (seat.has(...CENTRE)) {
    if (!timescale && !tasked_at) return [["Take authorisation", "request"]];
    const owed: Action[] = timescale ? review : [["Authorisation", "request"]];
    if (!each.craft && !boarded_at)
      return [...owed, [tasked_at ? "Name the craft" : "Task a craft", "craft"]];
    return [...owed, hospital || each.doctor_in ? journey : ["Choose hospital", "hospital"]];
  }
  if (seat.has("doctor")) return timescale ? review : [["Request medevac", "request"]];
  if (seat.has("medic")) return boarded_at ? [] : [...review, ["Add observations", "observations"]];
  return arranges(seat, each) && !each.doctor_in ? [journey] : [];
}

function More({ seat, each }: CaseProps) {
  const link = (part: string, words: string) => (
    <a class="button" href={hrefOf(seat, each.id, part)}>
      {words}
    </a>
  );
  const mayEnd = each.emergency ? seat.has(...DECIDERS) : seat.has(...STARTERS, "err");
  return (
    <div class="row case-more">
      {each.clinical && attends(seat, each) && link("radio", "Radio read-out")}
      {each.clinical?.own_only === false && <Button onClick={() => saveForm(seat, each)}>Form as PDF</Button>}
      {attends(seat, each) && !each.death && !each.refer && link("death", "Record a death")}
      {isOpen(each) && mayEnd && link("end", "End the case")}
      <a class="button" href={hrefFor(seat, "medevac/all")}>
        {seat.has(...STARTERS) ? "Other patients" : "All cases"}
      </a>
    </div>
  );
}

export function CasePage({ seat, each, part }: CaseProps & { part: string }) {
  const props = { seat, each };
  const Open = Object.hasOwn(SHEETS, part) ? SHEETS[part] : undefined;
  const steps = nextSteps(props);
  const unauthorised = isOpen(each) && !(each.timescale || each.tasked_at || each.refer);
  const patient = attends(seat, each) && (
    <div class="stack">
      <PatientCard {...props} />
      <ChartCard {...props} />
      <TreatmentCard {...props} />
    </div>
  );
  const advises = seat.has("doctor") && !seat.has(...CENTRE);
  return (
    <>
      <CaseHead each={each} />
      <Standing {...props} />
      <NextSteps {...props} />
      <div class="columns">
        {advises && patient}
        <div class="stack">
          {seat.has(...CENTRE) && unauthorised && <ExceptionCard {...props} />}
          <EvacuationCard {...props} />
          {seat.has(...CLINICIANS) && <DoctorCard {...props} />}
        </div>
        {!advises && patient}
      </div>
      <More {...props} />
      {steps.length > 0 && (
        <Actions>
          {steps.map(([words, to], index) => (
            <Button
              key={words}
              disabled={typeof to !== "string" && settling.value}
              kind={index === steps.length - 1 ? "primary" : "plain"}
              onClick={typeof to === "string" ? () => navigate(hrefOf(seat, each.id, to)) : to}
            >
              {words}
            </Button>
          ))}
        </Actions>
      )}
      {Open && <Open {...props} onClose={() => navigate(hrefOf(seat, each.id), { replace: true })} />}
    </>
  );
}
