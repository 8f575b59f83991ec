import { useState } from "preact/hooks";
import type { SeatProps } from "../../shell/index.ts";
import type { Records, Seat } from "../../sync/index.ts";
import { Badge, Card, Empty, Item, List, number, plural, Since, sentence } from "../../ui/index.ts";
import { PeopleSheet } from "../person/People.tsx";
import { seesNames } from "../roster.ts";
import { type Site, sitesOf } from "../sites.ts";
import { placeName } from "../whereabouts.ts";

const figure = (count: number) => (count ? number(count) : <span class="muted">–</span>);

/** With `all`, also the places where nobody has been. */
export function Sites({ seat, all }: SeatProps & { all?: boolean }) {
  const [open, setOpen] = useState<Site | null>(null);
  const sites = sitesOf(seat).filter((site) => all || site.names || site.headsIn || site.headsOut);
  return (
    <Card title="Where people are">
      {sites.length ? (
        <table class="site-table">
          <thead>
            <tr>
              <th scope="col">Place</th>
              <th scope="col">Names now</th>
              <th scope="col">Heads in</th>
              <th scope="col">Heads out</th>
            </tr>
          </thead>
          <tbody>
            {sites.map((site) => {
              const words = (
                <>
                  {site.name} <small>{sentence(site.kind)}</small>
                </>
              );
              return (
                <tr key={site.id}>
                  <th scope="row">
                    {seesNames(seat) ? (
                      <button type="button" onClick={() => setOpen(site)}>
                        {words}
                      </button>
                    ) : (
                      <span>{words}</span>
                    )}
                  </th>
                  <td>{figure(site.names)}</td>
                  <td>{figure(site.headsIn)}</td>
                  <td>{figure(site.headsOut)}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      ) : (
        <Empty>
          Nobody has been counted at a place yet. This fills in as landing sites and reception centres count.
        </Empty>
      )}
      {open && (
        <PeopleSheet
          seat={seat}
          title={open.name}
          wanted={({ place, death }) => place === open.id && !death}
          onClose={() => setOpen(null)}
        />
      )}
    </Card>
  );
}

function route(seat: Seat, { departure, to }: Records["trip"]): string {
  const from = departure?.place ? placeName(seat, departure.place) : "Casualty";
  return to ? `${from} to ${placeName(seat, to)}` : `${from}, destination not given`;
}

export function UnderWay({ seat }: SeatProps) {
  const trips = seat
    .all("trip")
    .flatMap(({ id, data }) =>
      data.departure && !data.arrival ? { id, trip: data, left: data.departure.at } : [],
    )
    .sort((a, b) => a.left.localeCompare(b.left));
  if (!trips.length) return null;
  return (
    <Card title="Under way">
      <List items={trips} label="Trips under way" pageSize={8}>
        {({ id, trip, left }) => (
          <Item
            key={id}
            title={trip.craft}
            detail={
              <span class="person-lines">
                <span>{route(seat, trip)} </span>
                <span>
                  Left <Since at={left} /> ago
                </span>
              </span>
            }
          >
            <Badge tone="info">{plural(trip.aboard, "head")}</Badge>
          </Item>
        )}
      </List>
    </Card>
  );
}
