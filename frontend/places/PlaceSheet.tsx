import type { Site } from "../accountability/sites.ts";
import { placeCalled } from "../evacuation/places.ts";
import { PositionField } from "../positions/index.ts";
import { PlacePicks } from "../register/PlacePicks.tsx";
import type { NewEvent, Seat } from "../sync/index.ts";
import {
  Checkbox,
  Form,
  NumberField,
  Select,
  Sheet,
  sentence,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { detailsOf, ESSENTIAL, KINDS, SERVICES, type Service } from "./details.ts";

interface Props {
  seat: Seat;
  /** Left out to add one. */
  site?: Site;
  onClose: () => void;
}

const ALL = Object.keys(SERVICES) as Service[];

/** The entry that added a place, if this member may strike it. A wrong name is struck and entered again. */
function addition(seat: Seat, { name, kind }: Site): string | undefined {
  const text = `Added ${name} (${kind.replaceAll("_", " ")})`;
  const [line, another] = seat
    .all("log")
    .filter(({ data }) => data.type === "place.added" && data.text === text && !data.struck);
  return !another && (line?.data.author === seat.member || seat.has("smc", "watch")) ? line?.id : undefined;
}

export function PlaceSheet({ seat, site, onClose }: Props) {
  const { services, unsent: _, ...details } = detailsOf(seat, site?.id ?? "");
  const identity = { name: site?.name ?? "", kind: site?.kind ?? null };
  const unsentPosition = seat.pending("place.located").findLast(({ data }) => data.place === site?.id);
  const located = {
    position: unsentPosition?.data.position ?? seat.get("place_position", site?.id ?? "")?.typed ?? "",
  };
  const form = useForm(`place:${site?.id ?? "new"}`, { ...identity, ...details, ...located, ...services });
  const added = site && addition(seat, site);

  const naming = (name: string, kind: string): [id: string, events: NewEvent[]] => {
    if (!site) return placeCalled(seat, name, kind);
    if (!added || (name === site.name && kind === site.kind)) return [site.id, []];
    const reason = `Corrected to ${name}`;
    const again = { place: site.id, name, kind };
    return [
      site.id,
      [
        { type: "place.added", data: again, label: `Added ${name}` },
        { type: "event.struck", data: { event: added, reason }, label: reason },
      ],
    ];
  };
  const save = async (values: typeof form.values) => {
    const name = values.name.trim();
    const [place, events] = naming(name, values.kind ?? "");
    // Only what was touched, so that it cannot undo what another desk has changed meanwhile.
    const {
      name: _name,
      kind: _kind,
      capacity,
      manager,
      contact,
      address,
      position,
      ...ticked
    } = form.changed;
    const data = {
      capacity,
      manager,
      contact,
      address,
      services: Object.keys(ticked).length ? ticked : undefined,
    };
    if (Object.values(data).some((value) => value !== undefined)) {
      events.push({ type: "place.amended", data: { place, ...data }, label: `Amended ${name}` });
    }
    if (position !== undefined)
      events.push({
        type: "place.located",
        data: { place, position },
        label: `Position of ${name}: ${position}`,
      });
    const entries = events.length ? await seat.sendAll(events) : [];
    onClose();
    // A strike cannot itself be struck, so a correction is undone by correcting again.
    const undoable = entries.length && entries.every(({ type }) => type !== "event.struck");
    toast(`${name} saved`, undoable ? () => seat.undo(...entries) : undefined);
  };

  const kind = form.values.kind ?? "";
  const essential = ESSENTIAL[kind] ?? [];
  const desirable = kind === "reception_centre" ? ALL.filter((service) => !essential.includes(service)) : [];
  const ticks = (title: string, offered: Service[]) =>
    offered.length > 0 && (
      <fieldset class="field">
        <legend>{title}</legend>
        <div class="services">
          {offered.map((service) => (
            <Checkbox
              key={service}
              field={{ ...form.field(service), value: !!form.values[service] }}
              label={SERVICES[service]}
            />
          ))}
        </div>
      </fieldset>
    );
  const kinds = KINDS.some(({ value }) => !kind || value === kind)
    ? KINDS
    : [...KINDS, { value: kind, label: sentence(kind) }];
  return (
    <Sheet title={site?.name ?? "Add a place"} onClose={onClose}>
      <Form form={form} submit="Save place" onSubmit={save}>
        {(!site || added) && (
          <>
            <TextField field={form.field("name")} label="Name" maxLength={200} required />
            {!site && (
              <PlacePicks
                seat={seat}
                typed={form.values.name}
                onAdded={() => {
                  form.reset();
                  onClose();
                }}
              />
            )}
            <Select field={form.field("kind")} label="Kind" options={kinds} required />
          </>
        )}
        <NumberField
          field={form.field("capacity")}
          label="Capacity"
          hint="People at one time."
          max={100_000}
        />
        <TextField field={form.field("manager")} label="Manager" maxLength={200} />
        <TextField
          field={form.field("contact")}
          label="Contact"
          hint="Telephone or radio channel."
          maxLength={200}
        />
        {kind !== "vehicle" && <TextField field={form.field("address")} label="Address" maxLength={300} />}
        {kind !== "vehicle" && (
          <PositionField field={form.field("position")} gps={!!site && site.id === seat.place} />
        )}
        {ticks("Essential services", essential)}
        {ticks("Further services", desirable)}
      </Form>
    </Sheet>
  );
}
