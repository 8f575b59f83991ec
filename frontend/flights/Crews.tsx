import { useState } from "preact/hooks";
import type { Seat } from "../sync/index.ts";
import {
  Badge,
  Button,
  Card,
  Form,
  Item,
  List,
  LongTextField,
  Sheet,
  TextField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";
import { Printed } from "./parts.tsx";

const FORMS = {
  "crew.briefed": {
    title: "Brief a crew",
    items: {
      task: "Task and search object",
      area: "Search area",
      weather: "Weather",
      on_scene: "On-scene coordinator",
      frequencies: "Frequencies",
      hazards: "Other units and hazards",
    },
  },
  "crew.debriefed": {
    title: "Debrief a crew",
    items: {
      times: "Times on and off scene",
      searched: "Area actually searched",
      conditions: "Weather and visibility met",
      sightings: "Sightings and signals",
      remarks: "Gaps and remarks",
    },
  },
};
type Opened = { type: keyof typeof FORMS; unit: string };

function known(seat: Seat): Record<string, string> {
  const essentials =
    seat.all("flight_sheet").find(({ id }) => id.startsWith("essentials-"))?.data.lines ?? [];
  const wanted = ["Flight", "Aircraft type", "Persons on board", "Colour and markings", "Survival gear"];
  const line = (label: string) =>
    essentials.filter((each) => each.label === label).map(({ value }) => `${label}: ${value}`);
  return {
    task: wanted.flatMap(line).join("\n"),
    area: line("Last known position").join(),
    weather: seat.get("incident")?.call.weather ?? "",
  };
}

function CrewSheet({ seat, type, unit, onClose }: Opened & { seat: Seat; onClose: () => void }) {
  const { title, items } = FORMS[type];
  const given = known(seat);
  const initial = Object.fromEntries(Object.keys(items).map((item) => [item, given[item] ?? ""]));
  const form = useForm<Record<string, string>>(`${type}:${unit}`, { ...initial, unit });
  const save = async ({ unit: name = "", ...told }: Record<string, string>) => {
    const label = `${type === "crew.briefed" ? "Briefed" : "Debriefed"} ${name}`;
    const entry = await seat.send(type, { unit: name, ...told }, label);
    toast(label, () => seat.undo(entry));
    onClose();
  };
  const units = seat.all("unit").map(({ data }) => data.name);
  return (
    <Sheet title={title} onClose={onClose}>
      <Form form={form} submit="Save" onSubmit={save}>
        <TextField field={form.field("unit")} label="Unit" suggestions={units} maxLength={100} required />
        {Object.entries(items).map(([item, label]) => (
          <LongTextField
            key={item}
            field={form.field(item)}
            label={label}
            rows={item === "task" ? 5 : 3}
            maxLength={2000}
          />
        ))}
      </Form>
    </Sheet>
  );
}

export function Crews({ seat }: { seat: Seat }) {
  const [opened, setOpened] = useState<Opened>();
  const [reading, setReading] = useState<string>();
  const type = seat.has("smc", "watch", "osc", "aco") ? "crew.briefed" : "crew.debriefed";
  return (
    <Card
      title="Search crews"
      action={<Button onClick={() => setOpened({ type, unit: "" })}>{FORMS[type].title}</Button>}
    >
      <List items={seat.all("crew_briefing")} label="Search crews" empty="No crew has been briefed.">
        {({ id, data: { unit, briefed, debriefed } }) => (
          <Item
            key={id}
            title={unit}
            detail={briefed && `Briefed ${utc(briefed.at)}`}
            onOpen={() => setReading(id)}
          >
            {debriefed ? (
              <Badge tone="good">Debriefed</Badge>
            ) : (
              <Button onClick={() => setOpened({ type: "crew.debriefed", unit })}>Debrief</Button>
            )}
          </Item>
        )}
      </List>
      {opened && <CrewSheet seat={seat} {...opened} onClose={() => setOpened(undefined)} />}
      {reading && (
        <Sheet
          title={seat.get("crew_briefing", reading)?.unit ?? "Crew"}
          onClose={() => setReading(undefined)}
        >
          <Printed seat={seat} name={`crew-${reading}`} />
        </Sheet>
      )}
    </Card>
  );
}
