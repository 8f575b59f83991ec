import type { ScreenProps } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Button, Form, Item, List, TextField, useForm } from "../../ui/index.ts";
import { useKept } from "../entries.ts";
import { nameOf, placeCalled, placesOf } from "../places.ts";
import { Arrivals } from "./Arrivals.tsx";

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

export default function Landing({ seat }: ScreenProps) {
  // Empty while someone who was posted to a site chooses another.
  const [chosen, choose] = useKept<string>("landing:site");
  const site = chosen ?? seat.place;
  if (!site) return <WhichSite seat={seat} onChoose={choose} />;
  return (
    <>
      <div class="evac-head">
        <h2>{nameOf(seat, site)}</h2>
        <Button kind="quiet" aria-label="Change site" onClick={() => choose("")}>
          Change
        </Button>
      </div>
      <Arrivals seat={seat} site={site} />
    </>
  );
}
