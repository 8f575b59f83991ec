/** After Integrated Offshore Emergency Response, 8.11. */

import { save, useKept } from "../evacuation/entries.ts";
import type { SeatProps } from "../shell/index.ts";
import type { NewEvent } from "../sync/index.ts";
import {
  Badge,
  Button,
  Card,
  Checkbox,
  Facts,
  Form,
  Select,
  Sheet,
  sentence,
  TextField,
  Time,
  useForm,
} from "../ui/index.ts";
import { COMPANY_KINDS, type Company, companiesOf, UNKNOWN } from "./companies.ts";
import { atCentre } from "./sides.ts";

type SheetProps = SeatProps & { company: Company; onClose: () => void };

const KINDS = COMPANY_KINDS.map((value) => ({ value, label: sentence(value) }));

function CompanySheet({ seat, company, onClose }: SheetProps) {
  const { name, kind, telephone, media_number, relatives_number } = company;
  const own = !atCentre(seat) && !companiesOf(seat).length;
  const form = useForm(`company:${name}`, {
    name: name || (own && seat.identity?.organisation?.name) || "",
    kind: name ? kind : "duty_holder",
    mobilised: own,
    telephone,
    media_number,
    relatives_number,
  });
  const submit = async (values: typeof form.values) => {
    const { name: _name, mobilised: _mobilised, ...changed } = form.changed;
    const data = { company: values.name.trim() };
    const events: NewEvent[] = [
      { type: "company.described", data: { ...data, ...changed, kind: values.kind ?? undefined } },
    ];
    if (!name && values.mobilised) events.push({ type: "company.mobilised", data });
    await save(seat, `${data.company} saved`, events);
    onClose();
  };
  return (
    <Sheet title={name || "Add a company"} onClose={onClose}>
      <Form form={form} submit="Save company" onSubmit={submit}>
        {!name && <TextField field={form.field("name")} label="Company's name" maxLength={200} required />}
        <Select field={form.field("kind")} label="Its part" options={KINDS} />
        {!name && <Checkbox field={form.field("mobilised")} label="Its onshore room is mobilised" />}
        <TextField field={form.field("telephone")} label="The room's telephone" maxLength={100} />
        <TextField field={form.field("media_number")} label="Number for the media" maxLength={100} />
        <TextField field={form.field("relatives_number")} label="Number for relatives" maxLength={100} />
      </Form>
    </Sheet>
  );
}

function MicoSheet({ seat, company, onClose }: SheetProps) {
  const form = useForm(`mico:${company.name}`, { centre: "" });
  const submit = async ({ centre }: typeof form.values) => {
    const data = { company: company.name, centre };
    await save(seat, "Request saved. Say it on the call too.", [{ type: "mico.requested", data }]);
    onClose();
  };
  return (
    <Sheet title={`A liaison officer from ${company.name}`} onClose={onClose}>
      <Form form={form} submit="Request MICO" onSubmit={submit}>
        <p>A maritime incident communications officer (MICO) sits in a rescue centre for the company.</p>
        <TextField
          field={form.field("centre")}
          label="To which rescue centre"
          hint="Leave it empty for this one. Any that is nearer to them will do."
          maxLength={200}
        />
      </Form>
    </Sheet>
  );
}

function Room({ seat, company, open }: SeatProps & { company: Company; open: (sheet: string) => void }) {
  const { name, kind, room, since, mico, mico_centre, mico_name } = company;
  const data = { company: name };
  const mobilised = room === "mobilised";
  const toggle = () =>
    save(seat, `${name} ${mobilised ? "stood down" : "mobilised"}`, [
      { type: mobilised ? "company.stood_down" : "company.mobilised", data },
    ]);
  const arrived = () =>
    save(seat, "Liaison officer arrived", [
      { type: "mico.arrived", data: { ...data, name: seat.has("mico") ? seat.identity?.name : undefined } },
    ]);
  const officer = {
    none: "",
    requested: `Requested${mico_centre && ` at ${mico_centre}`}, not yet there`,
    arrived: `Arrived${mico_name && `: ${mico_name}`}`,
  }[mico];
  return (
    <Card title={name} action={<Badge tone={mobilised ? "good" : "neutral"}>{sentence(room)}</Badge>}>
      <p class="muted">
        {kind && `${sentence(kind)}. `}
        {since && (
          <>
            {sentence(room)} at <Time at={since.at} />.
          </>
        )}
      </p>
      <Facts
        facts={[
          ["Liaison officer (MICO)", officer],
          ["The room's telephone", company.telephone],
          ["Number for the media", company.media_number],
          ["Number for relatives", company.relatives_number],
        ]}
      />
      <div class="row">
        {mico === "none" && atCentre(seat) && <Button onClick={() => open("mico")}>Request a MICO</Button>}
        {(mico === "requested" || (mico === "none" && seat.has("mico"))) && (
          <Button onClick={arrived}>MICO has arrived</Button>
        )}
        <Button onClick={() => open("details")}>Numbers</Button>
        <Button onClick={toggle}>{mobilised ? "Stand down" : "Mobilise"}</Button>
      </div>
    </Card>
  );
}

export function Rooms({ seat }: SeatProps) {
  const [open, setOpen] = useKept<{ sheet: string; name: string }>("company");
  const companies = companiesOf(seat);
  const company = companies.find(({ name }) => name === open?.name) ?? UNKNOWN;
  const first = !companies.length && !atCentre(seat);
  const Opened = open?.sheet === "mico" ? MicoSheet : CompanySheet;
  return (
    <div class="stack">
      {companies.map((each) => (
        <Room
          key={each.name}
          seat={seat}
          company={each}
          open={(sheet) => setOpen({ sheet, name: each.name })}
        />
      ))}
      <Button kind={first ? "primary" : "plain"} onClick={() => setOpen({ sheet: "details", name: "" })}>
        {first ? "Mobilise our room" : "Add a company"}
      </Button>
      {open && <Opened seat={seat} company={company} onClose={() => setOpen(null)} />}
    </div>
  );
}
