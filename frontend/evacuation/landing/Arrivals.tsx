import type { Seat } from "../../sync/index.ts";
import { Actions, Badge, Button, Card, Figure, Figures, Item, List, utc } from "../../ui/index.ts";
import { ArrivalSheet, Mismatch } from "../Arrival.tsx";
import { Progress } from "../craft/Overview.tsx";
import { useKept } from "../entries.ts";
import { Unsent } from "../fields.tsx";
import { fleetOf } from "../fleet.ts";
import { awaitsCount, landed, type Trip, tripsOf } from "../trips.ts";
import { transportsOf } from "./transports.ts";

const UNEXPECTED = "unexpected";
const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);

export function Arrivals({ seat, site }: { seat: Seat; site: string }) {
  const [counting, setCounting] = useKept<string>("landing:counting");
  const trips = tripsOf(seat);
  const fleet = new Map(fleetOf(seat).flatMap((craft) => craft.trips.map(({ id }) => [id, craft])));
  const here = trips.filter(({ arrival }) => arrival?.place === site).reverse();
  const alongside = here.filter((trip) => awaitsCount(seat, trip));
  const coming = trips.filter((trip) => trip.underWay && trip.start?.place !== site);
  const inbound = coming.filter(({ to }) => to === site);
  const others = coming.filter(({ id, to }) => to !== site && fleet.get(id)?.kind !== "bus");
  const ashore = sum(here.map(landed));
  const gone =
    sum(trips.filter(({ start }) => start?.place === site).map(({ start }) => start?.count ?? 0)) +
    sum(transportsOf(seat, site).map(({ count }) => count));
  const chosen = trips.find(({ id }) => id === counting);

  const toCount = (trip: Trip) => (
    <Item
      key={trip.id}
      title={trip.start ? `${trip.craft}, with ${trip.expected}` : trip.craft}
      detail={
        <span class="row">
          <span>
            {trip.arrival ? "Alongside, counted only by its crew" : <Progress seat={seat} trip={trip} />}
          </span>
          {fleet.get(trip.id)?.contact}
        </span>
      }
      onOpen={() => setCounting(trip.id)}
    />
  );
  return (
    <>
      {here.map((trip) => (
        <Mismatch key={trip.id} trip={trip} onRecount={() => setCounting(trip.id)} />
      ))}
      <Figures>
        <Figure label="Inbound" value={sum(inbound.map(({ expected }) => expected))} />
        <Figure label="Counted ashore" value={ashore} />
        <Figure label="Still here" value={ashore >= gone ? ashore - gone : null} />
      </Figures>
      {gone > ashore && <p class="hint">{gone - ashore} more have left than were counted ashore.</p>}
      <div class="columns">
        <Card title="Inbound">
          <List
            items={[...alongside, ...inbound]}
            label="Inbound"
            empty="Nothing is reported inbound. If a craft comes anyway, count it in below."
          >
            {toCount}
          </List>
        </Card>
        {others.length > 0 && (
          <Card title="Other craft under way">
            <List items={others} label="Other craft under way" pageSize={5}>
              {toCount}
            </List>
          </Card>
        )}
        {here.length > alongside.length && (
          <Card title="Landed">
            <List items={here.filter((trip) => !alongside.includes(trip))} label="Landed" pageSize={10}>
              {(trip) => (
                <Item
                  key={trip.id}
                  title={`${trip.craft}: ${landed(trip)}`}
                  detail={
                    <span class="row">
                      {utc(trip.arrival?.at ?? 0)}
                      {!trip.start && <Badge>No departure seen</Badge>}
                      <Unsent when={trip.unsent} />
                    </span>
                  }
                  onOpen={() => setCounting(trip.id)}
                />
              )}
            </List>
          </Card>
        )}
      </div>
      <Actions>
        <Button
          kind={inbound.length ? "plain" : "primary"}
          icon="plus"
          onClick={() => setCounting(UNEXPECTED)}
        >
          Count in another craft
        </Button>
      </Actions>
      {(chosen || counting === UNEXPECTED) && (
        <ArrivalSheet seat={seat} trip={chosen} place={site} onClose={() => setCounting(null)} />
      )}
    </>
  );
}
