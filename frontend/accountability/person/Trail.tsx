import type { Seat } from "../../sync/index.ts";
import { Badge, EntryBadge, Item, List, utc } from "../../ui/index.ts";
import type { Person } from "../roster.ts";
import type { Sighting } from "../whereabouts.ts";
import { Withdraw } from "./PersonActions.tsx";
import { where } from "./words.ts";

const capital = (words: string) => words.replace(/^./, (first) => first.toUpperCase());

function title(seat: Seat, person: Person, sighting: Sighting): string {
  if (sighting === person.hearsay) return `Said to be ${where(seat, sighting.place)}`;
  // The log's own line says more of a sighting that another feature made, such as a release.
  const logged = seat.get("log", sighting.event);
  const ours = !logged || logged.type === "person.seen" || logged.type === "person.registered";
  return ours ? capital(where(seat, sighting.place)) : logged.text;
}

/** Newest first. */
export function Trail({ seat, id, person }: { seat: Seat; id: string; person: Person }) {
  const trail = [person.hearsay, person.seen, ...(person.earlier ?? []).slice().reverse()].filter(
    (each) => !!each,
  );
  const unsent = seat
    .pending("person.seen", "person.died", "person.referred", "person.struck_off", "person.merged")
    .filter((entry) => entry.data.person === id && !trail.some(({ event }) => event === entry.id));
  const mayStrike = ({ event }: Sighting) => {
    const logged = seat.get("log", event);
    return (
      logged?.type === "person.seen" &&
      (logged.author === seat.member || seat.has("smc", "watch", "accountability"))
    );
  };
  if (person.status === "referred" && !unsent.length) return null;
  return (
    <>
      <h3>Sightings</h3>
      {!trail.length && !unsent.length && <p class="muted">Nobody has reported seeing this person.</p>}
      <List items={unsent} label="Not sent yet">
        {(entry) => (
          <Item key={entry.id} title={entry.label}>
            <EntryBadge state={entry.state} />
          </Item>
        )}
      </List>
      <List items={trail} label="Sightings">
        {(sighting) => (
          <Item
            key={sighting.event}
            title={title(seat, person, sighting)}
            detail={`${utc(sighting.at)} · ${sighting.by}`}
          >
            {sighting === person.hearsay && <Badge tone="warning">Unconfirmed</Badge>}
            {sighting === person.seen && person.status === "outstanding" && (
              <Badge tone="warning">A craft has left since</Badge>
            )}
            {sighting.medevac && <Badge tone="info">Medevac</Badge>}
            {mayStrike(sighting) && <Withdraw seat={seat} event={sighting.event} words="Strike" quiet />}
          </Item>
        )}
      </List>
    </>
  );
}
