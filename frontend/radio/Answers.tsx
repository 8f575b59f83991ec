/** The ships that answer a relay. */

import { sameName } from "../evacuation/names.ts";
import { PositionField } from "../positions/index.ts";
import type { Events, Seat } from "../sync/index.ts";
import {
  Badge,
  Button,
  Card,
  Form,
  Item,
  List,
  momentAhead,
  NumberField,
  Sheet,
  TextField,
  TimeField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";

export type Prefilled = Events["radio.answered"];
type Answer = Prefilled & { miles?: number; unsent?: boolean };

/** Soonest first, and those that gave no time last. */
export function answersOf(seat: Seat): Answer[] {
  let answers: Answer[] = seat.all("radio_answer").map(({ data }) => data);
  for (const { data } of seat.pending("radio.answered")) {
    const before = answers.find(({ ship }) => sameName(ship, data.ship));
    const miles = data.position ? undefined : before?.miles;
    answers = [...answers.filter((each) => each !== before), { ...before, ...data, miles, unsent: true }];
  }
  const arrival = ({ eta }: Answer) => (eta ? Date.parse(eta) : Number.MAX_SAFE_INTEGER);
  return answers.sort((a, b) => arrival(a) - arrival(b));
}

export function Answers({ seat, onOpen }: { seat: Seat; onOpen: (ship: Prefilled) => void }) {
  const answers = answersOf(seat);
  if (!answers.length) return null;
  const units = [
    ...seat.all("unit").map(({ data }) => data.name),
    ...seat.pending("unit.described").map(({ data }) => data.unit),
  ];
  const enlist = async ({ ship, mmsi, position, speed_knots }: Answer) => {
    const unit = {
      unit: ship,
      kind: "other_vessel" as const,
      mmsi,
      position,
      speed_knots: speed_knots || undefined,
    };
    const entry = await seat.send("unit.described", unit, `Added ${ship} to the units`);
    toast(`${ship} can now be sent from Units`, () => seat.undo(entry));
  };
  return (
    <Card title="Ships that answered">
      <List items={answers} label="Ships that answered">
        {(answer) => (
          <Item
            key={answer.ship}
            title={answer.ship}
            detail={[
              answer.eta ? `Arrives ${utc(answer.eta)}` : "No arrival time",
              answer.miles !== undefined && `${answer.miles} NM off`,
              answer.speed_knots !== undefined && `${answer.speed_knots} knots`,
              answer.remark,
              answer.unsent && "Not sent yet",
            ]
              .filter(Boolean)
              .join(" · ")}
            onOpen={() => onOpen({ ship: answer.ship })}
          >
            {units.some((name) => sameName(name, answer.ship)) ? (
              <Badge tone="info">A unit</Badge>
            ) : (
              seat.has("smc", "watch") && <Button onClick={() => enlist(answer)}>Add to units</Button>
            )}
          </Item>
        )}
      </List>
    </Card>
  );
}

export function AnswerSheet({ seat, known, onClose }: { seat: Seat; known: Prefilled; onClose: () => void }) {
  const form = useForm(`answer:${known.ship}`, {
    ship: known.ship,
    eta: "",
    position: known.position ?? "",
    speed: known.speed_knots ?? null,
    remark: "",
  });
  const save = async ({ ship, eta, position, speed, remark }: typeof form.values) => {
    const answer: Prefilled = {
      ship: ship.trim(),
      ...(known.mmsi && { mmsi: known.mmsi }),
      ...(eta && { eta: momentAhead(eta) }),
      ...(position && { position }),
      ...(speed !== null && { speed_knots: speed }),
      ...(remark && { remark }),
    };
    const entry = await seat.send("radio.answered", answer, `${answer.ship} answered`);
    onClose();
    toast(`${answer.ship} logged`, () => seat.undo(entry));
  };
  return (
    <Sheet title="A ship answers" onClose={onClose}>
      <Form form={form} submit="Log the answer" onSubmit={save}>
        <TextField
          field={form.field("ship")}
          label="Ship's name"
          maxLength={100}
          required
          autoFocus={!known.ship}
        />
        <PositionField field={form.field("position")} gps={false} />
        <NumberField field={form.field("speed")} label="Speed (knots)" max={100} decimal />
        <TimeField field={form.field("eta")} label="Time of arrival" />
        <TextField field={form.field("remark")} label="Remark" maxLength={500} />
      </Form>
    </Sheet>
  );
}
