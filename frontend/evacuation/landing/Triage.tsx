import { keptEntry } from "../../accountability/overlay.ts";
import { PersonFinder } from "../../accountability/PersonFinder.tsx";
import { PersonRow } from "../../accountability/PersonRow.tsx";
import { whereabouts } from "../../accountability/whereabouts.ts";
import type { NewEvent, Records, Seat } from "../../sync/index.ts";
import {
  Actions,
  Badge,
  Button,
  Choice,
  Figure,
  Figures,
  Form,
  List,
  Sheet,
  Stepper,
  useForm,
} from "../../ui/index.ts";
import { madeAt, save, useKept } from "../entries.ts";
import { MOST, Unsent } from "../fields.tsx";
import { COLOURS, ColourBadge, ColourField } from "./colours.tsx";

const FIGURES = [
  ...COLOURS,
  { value: "contaminated", label: "To decontaminate", tone: "neutral" },
  { value: "decontaminated", label: "Decontaminated", tone: "neutral" },
] as const;

const DECONTAMINATION = [
  { value: "not_needed", label: "Not needed" },
  { value: "needed", label: "Needed" },
  { value: "done", label: "Done" },
] as const;

type Counts = Record<(typeof FIGURES)[number]["value"], number | null>;
type Triaged = Records["triage"] & { unsent?: boolean };

interface Props {
  seat: Seat;
  site: string;
}

function triaged(seat: Seat): Map<string, Triaged> {
  const people = new Map<string, Triaged>(seat.all("triage").map(({ id, data }) => [id, data]));
  for (const entry of seat.pending("person.triaged")) {
    const { person, ...found } = entry.data;
    people.set(person, { ...people.get(person), ...found, at: madeAt(entry), unsent: true });
  }
  const inOrder = [...people].sort(([, a], [, b]) => a.at.localeCompare(b.at));
  return new Map(inOrder.map(([id, triage]) => [keptEntry(seat, id), triage]));
}

function CountSheet({ seat, site, counts, onClose }: Props & { counts: Counts; onClose: () => void }) {
  const form = useForm(`triage:${site}`, counts);
  const submit = () => {
    // Only what was touched, since a colleague may be keeping the other figures.
    const changed = Object.entries(form.changed).filter(([, count]) => count !== null);
    if (!changed.length) throw new Error("Enter a figure, or change one.");
    const data = { place: site, ...Object.fromEntries(changed) };
    return save(seat, "Triage counts saved", [{ type: "triage.counted", data }]).then(onClose);
  };
  return (
    <Sheet title="Totals so far, named or not" onClose={onClose}>
      <Form form={form} submit="Save counts" onSubmit={submit}>
        {FIGURES.map(({ value, label }) => (
          <Stepper key={value} field={form.field(value)} label={label} max={MOST} />
        ))}
      </Form>
    </Sheet>
  );
}

function PersonSheet({ seat, site, person, onClose }: Props & { person: string; onClose: () => void }) {
  const known = triaged(seat).get(person);
  const name = whereabouts(seat, person)?.name ?? "Someone not yet named";
  const form = useForm(`triage:person:${person}`, {
    colour: known?.colour ?? null,
    decontamination: known?.decontamination ?? null,
  });
  const submit = ({ colour, decontamination }: typeof form.values) => {
    if (!colour && !decontamination) throw new Error("Choose a colour, or say if they need decontamination.");
    const data = {
      person,
      place: site,
      colour: colour ?? undefined,
      decontamination: decontamination ?? undefined,
    };
    return save(seat, `${name} triaged`, [{ type: "person.triaged", data }]).then(onClose);
  };
  return (
    <Sheet title={name} onClose={onClose}>
      <Form form={form} submit="Save triage" onSubmit={submit}>
        <ColourField field={form.field("colour")} label="Colour" />
        <Choice
          field={form.field("decontamination")}
          label="Decontamination"
          options={DECONTAMINATION}
          compact
        />
        <p class="hint">For a death, call the accountability desk.</p>
      </Form>
    </Sheet>
  );
}

export function Triage({ seat, site }: Props) {
  const [counting, setCounting] = useKept<true>("triage:counting");
  const [person, setPerson] = useKept<string>("triage:person");
  const unsent = seat.pending("triage.counted").filter(({ data }) => data.place === site);
  const latest = Object.assign({}, seat.get("triage_count", site), ...unsent.map(({ data }) => data));
  const counts = Object.fromEntries(FIGURES.map(({ value }) => [value, latest[value] ?? null])) as Counts;
  const named = [...triaged(seat)].filter(([, { place }]) => place === site).reverse();
  const register = async (events: NewEvent[], registered?: string) => {
    const entries = await seat.sendAll(events);
    setPerson(registered ?? null);
    return entries;
  };
  const figure = ({ value, label, tone }: (typeof FIGURES)[number]) => (
    <Figure key={value} label={label} value={counts[value]} tone={counts[value] ? tone : "neutral"} />
  );
  return (
    <>
      <Figures>{FIGURES.slice(0, 3).map(figure)}</Figures>
      {(counts.contaminated ?? counts.decontaminated) !== null && (
        <Figures>{FIGURES.slice(3).map(figure)}</Figures>
      )}
      {unsent.length > 0 && (
        <p>
          <Unsent when />
        </p>
      )}
      <h3>By name, if there is time</h3>
      <PersonFinder
        seat={seat}
        place={site}
        draft="triage"
        record={register}
        action={({ id }, next) => (
          <Button
            onClick={() => {
              next();
              setPerson(id);
            }}
          >
            Triage
          </Button>
        )}
      >
        <List items={named} label="Triaged by name">
          {([id, { colour, decontamination, unsent }]) => {
            const found = whereabouts(seat, id);
            const note = (
              <span class="row">
                <ColourBadge colour={colour} />
                {decontamination === "needed" && <Badge tone="warning">To decontaminate</Badge>}
                {decontamination === "done" && <Badge>Decontaminated</Badge>}
                <Unsent when={!!unsent} />
              </span>
            );
            return found && <PersonRow key={id} seat={seat} person={found} note={note} onOpen={setPerson} />;
          }}
        </List>
      </PersonFinder>
      <Actions>
        <Button kind="primary" onClick={() => setCounting(true)}>
          Update counts
        </Button>
      </Actions>
      {counting && <CountSheet seat={seat} site={site} counts={counts} onClose={() => setCounting(null)} />}
      {person && <PersonSheet seat={seat} site={site} person={person} onClose={() => setPerson(null)} />}
    </>
  );
}
