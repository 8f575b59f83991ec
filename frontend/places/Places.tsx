import { useState } from "preact/hooks";
import { type Site, sitesOf } from "../accountability/sites.ts";
import type { ScreenProps, SeatProps } from "../shell/index.ts";
import { Actions, Badge, Button, Card, Empty, Facts, number, sentence } from "../ui/index.ts";
import { detailsOf, ESSENTIAL, inbound, occupancy, SERVICES, type Service } from "./details.ts";
import { PlaceSheet } from "./PlaceSheet.tsx";
import { MarkThreat, Sweeps } from "./Security.tsx";
import "./places.css";

const listed = (services: Service[]) => services.map((service) => SERVICES[service]).join(", ");

function PlaceCard({ seat, site, onAmend }: SeatProps & { site: Site; onAmend: () => void }) {
  const { capacity, manager, contact, address, services, unsent } = detailsOf(seat, site.id);
  const [there, coming] = [occupancy(seat, site), inbound(seat, site.id)];
  const offered = (Object.keys(SERVICES) as Service[]).filter((service) => services[service]);
  const lacking = (ESSENTIAL[site.kind] ?? []).filter((service) => !services[service]);
  const crowded = capacity !== null && there + coming > capacity;
  return (
    <Card
      title={site.name}
      action={
        <Button kind="quiet" aria-label={`Amend ${site.name}`} onClick={onAmend}>
          Amend
        </Button>
      }
    >
      <p class="row">
        <Badge>{sentence(site.kind)}</Badge>
        {site.id === seat.place && <Badge tone="info">Your post</Badge>}
        {crowded && (
          <Badge tone="warning">{there > capacity ? "Over capacity" : "Will be over capacity"}</Badge>
        )}
        {(unsent || !seat.get("place", site.id)) && <Badge tone="warning">Not sent yet</Badge>}
      </p>
      <p class="occupancy">
        <b>{number(there)}</b> {capacity === null ? "there" : `of ${number(capacity)}`}
        {coming > 0 && <span class="muted"> · {number(coming)} on the way</span>}
      </p>
      {!!capacity && (
        <div class={crowded ? "fullness warning" : "fullness info"} aria-hidden="true">
          <i style={{ width: `${(100 * there) / capacity}%` }} />
          <i style={{ width: `${(100 * coming) / capacity}%` }} />
        </div>
      )}
      <Facts
        facts={[
          ["Manager", manager],
          ["Contact", contact],
          ["Address", address],
          ["Services", listed(offered)],
          ["Essential, not confirmed", listed(lacking)],
        ]}
      />
    </Card>
  );
}

export default function Places({ seat }: ScreenProps) {
  const [open, setOpen] = useState<string | null>(null);
  const sites = [...sitesOf(seat)].sort((a, b) => Number(b.id === seat.place) - Number(a.id === seat.place));
  return (
    <>
      <Sweeps seat={seat} />
      {!sites.length && (
        <Empty>No places yet. Add each landing site, reception centre and hospital as it is chosen.</Empty>
      )}
      <div class="columns">
        {sites.map((site) => (
          <PlaceCard key={site.id} seat={seat} site={site} onAmend={() => setOpen(site.id)} />
        ))}
      </div>
      <MarkThreat seat={seat} />
      <Actions>
        <Button kind="primary" icon="plus" onClick={() => setOpen("new")}>
          Add a place
        </Button>
      </Actions>
      {open && (
        <PlaceSheet seat={seat} site={sites.find(({ id }) => id === open)} onClose={() => setOpen(null)} />
      )}
    </>
  );
}
