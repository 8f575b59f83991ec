import type { Seat } from "../../sync/index.ts";
import { Badge, Card, Empty, Figure, Figures, Item, List, number, Since, utc } from "../../ui/index.ts";
import { Unsent } from "../fields.tsx";
import { type Craft, isSurvivalCraft, KINDS } from "../fleet.ts";
import { nameOf } from "../places.ts";
import { evacuated, landed, type Trip } from "../trips.ts";

export function Progress({ seat, trip }: { seat: Seat; trip: Trip }) {
  const { arrival, start, to } = trip;
  if (arrival?.place)
    return <>{`Landed ${landed(trip)} at ${nameOf(seat, arrival.place)}, ${utc(arrival.at)}`}</>;
  if (!trip.underWay) return <>Emptied on the way</>;
  return (
    <>
      {to ? `For ${nameOf(seat, to)}` : "No destination yet"}
      {start && (
        <>
          {" · left "}
          <Since at={start.at} /> ago
        </>
      )}
    </>
  );
}

export function Emptiness({ craft }: { craft: Craft }) {
  if (!isSurvivalCraft(craft.kind) || craft.trip) return null;
  if (craft.marked) return <Badge tone="good">Empty and marked</Badge>;
  return craft.empty ? (
    <Badge tone="warning">Empty, not marked</Badge>
  ) : (
    <Badge tone="danger">Not known to be empty</Badge>
  );
}

const stillOut = (craft: Craft) => craft.trips.filter((trip) => trip.underWay && trip !== craft.trips.at(-1));

function groupOf(craft: Craft) {
  if (isSurvivalCraft(craft.kind)) return "Lifeboats and rafts";
  return craft.kind === "bus" ? "Buses" : craft.trip ? "Under way" : "Free";
}

interface Props {
  seat: Seat;
  fleet: Craft[];
  crew: boolean;
  onOpen: (name: string) => void;
}

export function Overview({ seat, fleet, crew, onOpen }: Props) {
  const afloat = fleet.filter(({ kind }) => kind !== "bus");
  const aboard = afloat
    .flatMap(({ trips }) => trips)
    .reduce((sum, trip) => sum + (trip.underWay ? trip.expected : 0), 0);
  const toSearch = fleet.filter(({ kind, empty }) => isSurvivalCraft(kind) && !empty).length;
  const row = (craft: Craft) => {
    const last = craft.trips.at(-1);
    const what = craft.kind ? KINDS[craft.kind] : "No trips yet";
    const detail = (
      <span class="row">
        <span>{last ? <Progress seat={seat} trip={last} /> : what}</span>
        {craft.contact && <span>{craft.contact}</span>}
        <Emptiness craft={craft} />
        {craft.trips.some(({ disputed }) => disputed) && <Badge tone="danger">Counts to settle</Badge>}
        {stillOut(craft).length > 0 && <Badge tone="warning">Earlier trip not arrived</Badge>}
        <Unsent when={craft.unsent} />
      </span>
    );
    return (
      <Item key={craft.name} title={craft.name} detail={detail} onOpen={() => onOpen(craft.name)}>
        {craft.trip?.start && <span class="evac-heads">{number(craft.trip.expected)}</span>}
      </Item>
    );
  };
  if (!fleet.length)
    return (
      <Empty>
        {crew
          ? "Add your craft to start counting."
          : "No craft yet. Add each lifeboat, raft or helicopter that takes people off."}
      </Empty>
    );
  return (
    <>
      {crew ? (
        <p>Choose your craft, or add it.</p>
      ) : (
        <Figures>
          <Figure label="Evacuated" value={evacuated(seat)} />
          <Figure label="In craft now" value={aboard} />
          <Figure label="Boats and rafts to empty" value={toSearch} tone={toSearch ? "warning" : "neutral"} />
        </Figures>
      )}
      <div class="columns">
        {["Under way", "Lifeboats and rafts", "Free", "Buses"].map((title) => {
          const group = fleet.filter((craft) => groupOf(craft) === title);
          return (
            group.length > 0 && (
              <Card key={title} title={title}>
                <List items={group.sort((a, b) => Number(!!a.marked) - Number(!!b.marked))} label={title}>
                  {row}
                </List>
              </Card>
            )
          );
        })}
      </div>
    </>
  );
}
