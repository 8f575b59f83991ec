import type { Seat } from "../../sync/index.ts";
import {
  Badge,
  Button,
  Card,
  Form,
  hhmm,
  Item,
  List,
  momentAt,
  ReasonSheet,
  Sheet,
  TimeField,
  useForm,
  utc,
} from "../../ui/index.ts";
import { save, useKept } from "../entries.ts";
import { Unsent } from "../fields.tsx";
import type { Craft } from "../fleet.ts";
import { nameOf } from "../places.ts";
import type { Step } from "../trips.ts";

function words(seat: Seat, { kind, count, place, craft }: Step): string {
  const where = place ? nameOf(seat, place) : "the casualty";
  return {
    departed: `Left ${where} with ${count}`,
    picked_up: `Picked up ${count}`,
    took: `Took ${count} from ${craft}`,
    gave: `Transferred ${count} to ${craft}`,
    arrived: `Arrived at ${where} with ${count}`,
  }[kind];
}

function StepSheet({
  seat,
  craft,
  step,
  onClose,
}: {
  seat: Seat;
  craft: Craft;
  step: Step;
  onClose: () => void;
}) {
  const form = useForm(`retime:${step.event}`, { time: hhmm(step.at) });
  const [striking, setStriking] = useKept<true>(`striking:${step.event}`);
  const title = words(seat, step);
  const retime = async ({ time }: typeof form.values) => {
    // A transfer is an event of the craft that gave the people.
    const owner = (step.kind === "took" && step.craft) || craft.name;
    const data = { craft: owner, event: step.event, happened_at: momentAt(time, "past") };
    if (time !== hhmm(step.at))
      await save(seat, `Time corrected to ${utc(data.happened_at)}`, [{ type: "craft.retimed", data }]);
    onClose();
  };
  if (striking) {
    return (
      <ReasonSheet
        title={`Strike: ${title}`}
        submit="Strike this count"
        draft={step.event}
        onReason={(reason) => seat.strike(step.event, reason)}
        onClose={() => {
          setStriking(null);
          onClose();
        }}
      />
    );
  }
  return (
    <Sheet title={title} onClose={onClose}>
      <Form form={form} submit="Save time" onSubmit={retime} inline>
        <TimeField field={form.field("time")} label="True time" required />
      </Form>
      {(step.author === seat.member || seat.has("smc", "watch", "accountability")) && (
        <Button onClick={() => setStriking(true)}>Strike as a mistake</Button>
      )}
    </Sheet>
  );
}

export function History({ seat, craft }: { seat: Seat; craft: Craft }) {
  const [open, setOpen] = useKept<string>("craft:step");
  const rows = craft.trips.flatMap((trip) => trip.steps.map((step) => ({ trip, step }))).reverse();
  const opened = rows.find(({ step }) => step.event === open);
  if (!rows.length) return null;
  return (
    <Card title="Counts so far">
      <List items={rows} label="Counts so far">
        {({ trip, step }) => {
          const last = step === trip.steps.at(-1);
          const detail = (
            <span class="row">
              {utc(step.at)}
              {last && trip.disputed && (
                <Badge tone="danger">{trip.start ? "Counts differ" : "No departure"}</Badge>
              )}
              {last && trip.underWay && <Badge tone="info">Not arrived</Badge>}
              <Unsent when={!seat.get("log", step.event)} />
            </span>
          );
          return (
            <Item
              key={step.event}
              title={words(seat, step)}
              detail={detail}
              onOpen={() => setOpen(step.event)}
            />
          );
        }}
      </List>
      {opened && <StepSheet seat={seat} craft={craft} step={opened.step} onClose={() => setOpen(null)} />}
    </Card>
  );
}
