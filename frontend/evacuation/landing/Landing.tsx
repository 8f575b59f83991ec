import { hrefFor, type ScreenProps } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Button, Form, Item, List, TextField, useForm } from "../../ui/index.ts";
import { Buses } from "../bus/Buses.tsx";
import { useKept } from "../entries.ts";
import { nameOf, placeCalled, placesOf } from "../places.ts";
import { Arrivals } from "./Arrivals.tsx";
import { Hospital } from "./Hospital.tsx";
import { Triage } from "./Triage.tsx";

const ARRIVALS = { id: "", title: "Arrivals", Part: Arrivals };
const PARTS = [
  ARRIVALS,
  { id: "triage", title: "Triage", Part: Triage },
  { id: "hospital", title: "Hospital", Part: Hospital },
  { id: "buses", title: "Buses", Part: Buses },
];

function WhichSite({ seat, onChoose }: { seat: Seat; onChoose: (site: string) => void }) {
  const form = useForm("landing:new", { name: "" });
  const sites = placesOf(seat).filter(({ kind }) => kind === "landing_site" || kind === "receptor");
  const add = async ({ name }: typeof form.values) => {
    const [site, adding] = placeCalled(seat, name, "landing_site");
    await seat.sendAll(adding);
    onChoose(site);
  };
  return (
    <>
      <h2>Which landing site?</h2>
      <List items={sites} label="Landing sites">
        {({ id, name }) => <Item key={id} title={name} onOpen={() => onChoose(id)} />}
      </List>
      <Form form={form} submit="Add landing site" onSubmit={add}>
        <TextField field={form.field("name")} label="Name of a new site" maxLength={200} required />
      </Form>
    </>
  );
}

export default function Landing({ seat, rest }: ScreenProps) {
  // Empty while someone who was posted to a site chooses another.
  const [chosen, choose] = useKept<string>("landing:site");
  const site = chosen ?? seat.place;
  if (!site) return <WhichSite seat={seat} onChoose={choose} />;
  const current = PARTS.find(({ id }) => id === rest) ?? ARRIVALS;
  return (
    <>
      <div class="evac-head">
        <h2>{nameOf(seat, site)}</h2>
        <Button kind="quiet" aria-label="Change site" onClick={() => choose("")}>
          Change
        </Button>
      </div>
      <nav class="evac-parts" aria-label="Work at this site">
        {PARTS.map(({ id, title }) => (
          <a
            key={id}
            href={hrefFor(seat, `landing/${id}`)}
            aria-current={id === current.id ? "true" : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <current.Part key={site} seat={seat} site={site} />
    </>
  );
}
