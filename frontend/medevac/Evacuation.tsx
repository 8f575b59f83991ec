import { nameOf, placeCalled, placesOf } from "../evacuation/places.ts";
import { Button, Card, Facts, Form, Sheet, TextField, useForm, utc } from "../ui/index.ts";
import type { CaseProps } from "./CaseRow.tsx";
import { hrefOf, isOpen, record, settling, step } from "./cases.ts";
import { arranges, type SheetProps } from "./who.ts";
import { CALLS, CENTRE, DECIDERS, EXCEPTIONS, STARTERS, TIMESCALES } from "./words.ts";

const CARRIAGE = {
  commercial: "Routine: a commercial flight may carry the patient. The duty holder arranges it.",
  operator_decides:
    "A commercial flight only if its operator agrees. If it is refused or delayed, ask for help.",
  sar: "Emergency: a commercial flight may not carry the patient.",
};

export function EvacuationCard({ seat, each }: CaseProps) {
  const { timescale, hospital, clinical, boarded_at } = each;
  const open = isOpen(each) && !each.death && !each.refer;
  const waiting = open && !boarded_at;
  const link = (part: string, words: string) => (
    <a class="button" href={hrefOf(seat, each.id, part)}>
      {words}
    </a>
  );
  const journey = (type: "medevac.boarded" | "medevac.delivered", words: string) => (
    <Button
      disabled={settling.value}
      onClick={() => record(seat, step(each.id, type, {}, words.toLowerCase()))}
    >
      {words}
    </Button>
  );
  const craft = each.craft ?? "Not yet named";
  const routine = !each.emergency && !!each.carriage;
  const review = clinical?.reviews.at(-1);
  const byMedic = open && seat.has("medic") && arranges(seat, each) && !seat.has(...CENTRE);
  return (
    <Card title="Evacuation">
      <Facts
        facts={[
          ["Timescale", timescale ? TIMESCALES[timescale] : !routine && "No doctor's authorisation yet"],
          ["In hospital by", each.hospital_by && utc(each.hospital_by)],
          [
            "Flight",
            !timescale &&
              each.carriage &&
              (!each.emergency || each.carriage === "sar") &&
              CARRIAGE[each.carriage],
          ],
          [
            "Last review",
            review && `${utc(review.at)}: ${review.condition}${review.text ? `. ${review.text}` : ""}`,
          ],
          ["Tasked before authorisation", clinical?.exception && EXCEPTIONS[clinical.exception]],
          ["Craft", each.tasked_at && `${craft}${each.doctor_in ? ", taking a doctor out" : ""}`],
          ["Hospital", hospital && nameOf(seat, hospital)],
          [
            "Calls",
            clinical?.calls
              .map(({ call, at, by }) => `${utc(at)}, ${by}: ${CALLS[call].toLowerCase()}`)
              .join("\n"),
          ],
          ["On board", boarded_at && utc(boarded_at)],
          ["Delivered", each.delivered_at && utc(each.delivered_at)],
        ]}
      />
      <div class="row case-more">
        {waiting && !each.emergency && seat.has(...STARTERS) && link("routine", "Routine or emergency?")}
        {waiting &&
          !each.emergency &&
          !seat.has(...DECIDERS) &&
          seat.has(...STARTERS, "err", "dispatcher") &&
          link("escalate", "Ask the rescue centre")}
        {open && timescale && seat.has(...DECIDERS) && link("request", "Change timescale")}
        {open && seat.has(...CENTRE) && each.craft && link("craft", "Craft and crew")}
        {waiting && seat.has(...CENTRE) && each.tasked_at && link("stand-down", "Stand down")}
        {open &&
          arranges(seat, each) &&
          (hospital || !seat.has(...CENTRE) || !each.craft) &&
          link("hospital", hospital ? "Change hospital" : "Choose hospital")}
        {(byMedic || (open && seat.has(...CENTRE) && each.tasked_at && !(hospital && each.craft))) &&
          (boarded_at
            ? journey("medevac.delivered", "Delivered")
            : journey("medevac.boarded", "Patient on board"))}
      </div>
    </Card>
  );
}

export function HospitalSheet({ seat, each, onClose }: SheetProps) {
  const form = useForm(`medevac:${each.id}:hospital`, { name: "", reason: "" });
  const known = placesOf(seat).filter(({ id, kind }) => kind === "hospital" && id !== each.hospital);
  const facility = each.clinical?.details.facility;
  const save = async ({ name, reason }: typeof form.values) => {
    const [hospital, adding] = placeCalled(seat, name, "hospital");
    await record(
      seat,
      ...adding,
      step(each.id, "medevac.routed", { hospital, reason }, `bound for ${name.trim()}`),
    );
    onClose();
  };
  return (
    <Sheet title={each.hospital ? "Change hospital" : "Choose hospital"} onClose={onClose}>
      <Form form={form} submit={each.hospital ? "Change and alert the doctor" : "Save"} onSubmit={save}>
        <TextField
          field={form.field("name")}
          label="Hospital"
          hint={facility && `The doctor asked for: ${facility}`}
          maxLength={200}
          required
        />
        {known.length > 0 && (
          <div class="row">
            {known.map(({ id, name }) => (
              <Button key={id} onClick={() => form.set({ name })}>
                {name}
              </Button>
            ))}
          </div>
        )}
        {each.hospital && <TextField field={form.field("reason")} label="Why, if known" maxLength={1000} />}
      </Form>
    </Sheet>
  );
}
