import { keptEntry } from "../../accountability/overlay.ts";
import { PersonFinder } from "../../accountability/PersonFinder.tsx";
import { type Found, whereabouts } from "../../accountability/whereabouts.ts";
import { type NewEvent, type Seat, uuid } from "../../sync/index.ts";
import {
  Actions,
  Badge,
  Button,
  Form,
  Item,
  List,
  Notice,
  plural,
  Sheet,
  Stepper,
  TextField,
  useForm,
  utc,
} from "../../ui/index.ts";
import { save, useKept } from "../entries.ts";
import { MOST, PlaceField, Unsent } from "../fields.tsx";
import { nameOf, onlyPlace, type PlacePick, pickedPlace } from "../places.ts";
import { type Colour, ColourBadge, ColourField } from "./colours.tsx";
import { type Transport, transportsOf } from "./transports.ts";

interface Props {
  seat: Seat;
  site: string;
}

const nameFor = (seat: Seat, person: string) =>
  whereabouts(seat, keptEntry(seat, person))?.name ?? "Someone not yet named";

function SendSheet({ seat, site, onClose }: Props & { onClose: () => void }) {
  const form = useForm(`hospital:${site}`, {
    hospital: (transportsOf(seat, site)[0]?.hospital ?? onlyPlace(seat, "hospital")) as PlacePick,
    count: 1 as number | null,
    colour: null as Colour | null,
    vehicle: "",
  });
  const submit = (values: typeof form.values) => {
    const [hospital, adding] = pickedPlace(seat, values.hospital, "hospital");
    const details = { colour: values.colour ?? undefined, vehicle: values.vehicle.trim() || undefined };
    const data = { transport: uuid(), place: site, hospital, count: values.count ?? 1, ...details };
    const said = `${plural(data.count, "person", "people")} left for hospital`;
    return save(seat, said, [...adding, { type: "hospital_transport.left", data }]).then(onClose);
  };
  return (
    <Sheet title="Leaving for hospital" onClose={onClose}>
      <Form form={form} submit="Save: names can follow" onSubmit={submit}>
        <PlaceField seat={seat} field={form.field("hospital")} label="Hospital" only="hospital" />
        <Stepper field={form.field("count")} label="Patients" min={1} max={MOST} required />
        <ColourField field={form.field("colour")} label="Worst colour (optional)" />
        <TextField field={form.field("vehicle")} label="Ambulance call sign (optional)" maxLength={100} />
      </Form>
    </Sheet>
  );
}

function NamesSheet({ seat, transport, onClose }: { seat: Seat; transport: Transport; onClose: () => void }) {
  const people = Object.entries(transport.people);
  const naming = (person: string): NewEvent => ({
    type: "hospital_transport.named",
    data: { transport: transport.id, person },
  });
  const name = async (person: Found, next: () => void) => {
    await save(seat, `${person.name} went to hospital`, [naming(person.id)]);
    next();
  };
  return (
    <Sheet title={`Who went to ${nameOf(seat, transport.hospital)}?`} onClose={onClose}>
      <p class="evac-heads">
        {people.length} of {transport.count} named
      </p>
      {people.length > transport.count && <Notice tone="warning" title="More names than patients" />}
      <PersonFinder
        seat={seat}
        place={transport.hospital}
        draft={`hospital:${transport.id}`}
        record={(events, person) =>
          seat.sendAll(person ? [...events, { ...naming(person), label: "Named a patient" }] : events)
        }
        action={(person, next) =>
          person.id in transport.people ? (
            <Badge tone="good">Named</Badge>
          ) : (
            <Button kind="primary" onClick={() => name(person, next)}>
              This patient
            </Button>
          )
        }
      >
        <List items={people} label="Named patients">
          {([person, event]) => (
            <Item key={person} title={nameFor(seat, person)}>
              <Button kind="quiet" onClick={() => seat.strike(event, "Not this patient")}>
                Remove
              </Button>
            </Item>
          )}
        </List>
      </PersonFinder>
    </Sheet>
  );
}

export function Hospital({ seat, site }: Props) {
  const [sending, setSending] = useKept<true>("hospital:sending");
  const [naming, setNaming] = useKept<string>("hospital:naming");
  const transports = transportsOf(seat, site);
  const opened = transports.find(({ id }) => id === naming);
  return (
    <>
      <List
        items={transports}
        label="Sent to hospital"
        empty="Nobody has left for hospital. Record each ambulance as it leaves."
      >
        {({ id, count, hospital, at, colour, vehicle, people, unsent }) => {
          const names = Object.keys(people).map((person) => nameFor(seat, person));
          const detail = (
            <span class="row">
              <span>{[utc(at), vehicle, ...names].filter(Boolean).join(" · ")}</span>
              <ColourBadge colour={colour} />
              {count > names.length && <Badge tone="warning">{count - names.length} to name</Badge>}
              <Unsent when={unsent} />
            </span>
          );
          return (
            <Item
              key={id}
              title={`${count} to ${nameOf(seat, hospital)}`}
              detail={detail}
              onOpen={() => setNaming(id)}
            />
          );
        }}
      </List>
      <Actions>
        <Button kind="primary" icon="medical" onClick={() => setSending(true)}>
          Send to hospital
        </Button>
      </Actions>
      {sending && <SendSheet seat={seat} site={site} onClose={() => setSending(null)} />}
      {opened && <NamesSheet seat={seat} transport={opened} onClose={() => setNaming(null)} />}
    </>
  );
}
