import type { SeatProps } from "../../shell/index.ts";
import type { NewEvent, Seat } from "../../sync/index.ts";
import { Button, Notice, number, plural, toast, utc } from "../../ui/index.ts";
import { isOutstanding } from "../roster.ts";
import { listedOutstanding } from "./standing.ts";

/** The same on every device, so that two people who confirm one muster do not count its heads twice. */
function headId(seat: Seat, musteredAt: string, place: number): string {
  const hex = (value: number) => value.toString(16).padStart(12, "0");
  const time = hex(Date.parse(musteredAt));
  return `${time.slice(0, 8)}-${time.slice(8)}-8${seat.id.slice(0, 3)}-8${seat.id.slice(3, 6)}-${hex(place)}`;
}

function confirmations(seat: Seat, at: string, named: string[], heads: number): NewEvent[] {
  const events: NewEvent[] = named.map((person) => ({
    type: "person.seen",
    data: { person, place: null, seen_at: at },
    label: `${seat.get("person", person)?.name} on board at muster`,
  }));
  for (let place = 1; events.length < named.length + heads; place++) {
    const person = headId(seat, at, place);
    const name = `Head ${place} at muster`;
    if (seat.get("person", person)) continue;
    events.push({
      type: "person.registered",
      data: { person, name, place: null, mustered: true, seen_at: at },
      label: `${name}, on board`,
    });
  }
  return events;
}

export function ConfirmMuster({ seat }: SeatProps) {
  const tally = seat.get("tally");
  const muster = seat.get("muster");
  if (!tally?.muster_agrees || !tally.outstanding || !muster) return null;
  if (!seat.has("smc", "watch", "accountability", "oim_liaison")) return null;
  if (seat.pending("person.seen", "person.registered").some(({ data }) => data.seen_at === muster.at)) {
    return <Notice title="Confirmed on this device">The count follows once it has been sent.</Notice>;
  }
  // A newer muster or departure that the server has yet to hear of makes this one out of date.
  if (seat.pending("muster.reported", "craft.departed", "craft.picked_up", "pob.reported").length)
    return null;
  const named = seat.all("person").flatMap(({ id, data }) => (isOutstanding(data) ? id : []));
  // While names are still arriving, those to come would be taken for heads with no name.
  if (named.length !== listedOutstanding(tally)) return null;

  const { outstanding } = tally;
  const confirm = async () => {
    const entries = await seat.sendAll(confirmations(seat, muster.at, named, outstanding - named.length));
    toast(`${plural(outstanding, "person", "people")} confirmed on board`, () => seat.undo(...entries));
  };
  return (
    <div class="muster-agrees">
      <Notice
        title="The muster agrees"
        action={
          <Button kind="primary" onClick={confirm}>
            Confirm {number(outstanding)} on board
          </Button>
        }
      >
        The {number(muster.mustered ?? 0)} counted at {utc(muster.at)} are as many as should be there.
      </Notice>
    </div>
  );
}
