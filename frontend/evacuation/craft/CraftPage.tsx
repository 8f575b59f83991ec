import { assignmentsOf, isOpen } from "../../search/assignments.ts";
import { Sections } from "../../shell/index.ts";
import type { Seat } from "../../sync/index.ts";
import { Actions, Button, Figure, Figures, Notice, Sheet, utc } from "../../ui/index.ts";
import { unitCalled } from "../../units/units.ts";
import { ArrivalSheet, Mismatch } from "../Arrival.tsx";
import { Departure } from "../Departure.tsx";
import { useKept } from "../entries.ts";
import { Unsent } from "../fields.tsx";
import { type Craft, isSurvivalCraft } from "../fleet.ts";
import { sameName } from "../names.ts";
import { DetailsSheet } from "./DetailsSheet.tsx";
import { History } from "./History.tsx";
import { Progress } from "./Overview.tsx";
import { DestinationSheet, EmptySheet, PickUpSheet, TransferSheet } from "./sheets.tsx";

type Task = "depart" | "pick_up" | "take" | "give" | "direct" | "empty" | "details" | { arrive: string };

/** On scene with no area to search, the count is a crew's next job, so its keys come before their orders. */
const takesPeopleOn = (seat: Seat, name: string): boolean =>
  unitCalled(seat, name)?.state === "on_scene" &&
  !assignmentsOf(seat).some((area) => isOpen(area) && sameName(area.name, name));

function Searched({ craft, onEmpty }: { craft: Craft; onEmpty: () => void }) {
  if (craft.marked) {
    return (
      <Notice tone="good" title={`Empty and marked, ${utc(craft.marked)}`}>
        {craft.marking} <Unsent when={craft.unsent} />
      </Notice>
    );
  }
  return (
    <Notice
      tone={craft.empty ? "warning" : "danger"}
      title={craft.empty ? "Empty, not marked" : "Not known to be empty"}
      action={<Button onClick={onEmpty}>{craft.empty ? "Mark it" : "It is empty"}</Button>}
    />
  );
}

export function CraftPage({ seat, craft, onBack }: { seat: Seat; craft: Craft; onBack: () => void }) {
  const [task, setTask] = useKept<Task>(`craft:task:${craft.name}`);
  const { trip, trips, name } = craft;
  const last = trips.at(-1);
  const [bus, survival] = [craft.kind === "bus", isSurvivalCraft(craft.kind)];
  const sheet = { seat, craft, onClose: () => setTask(null) };
  const start = (next: Task, words: string) => <Button onClick={() => setTask(next)}>{words}</Button>;
  const arriving = typeof task === "object" && trips.find(({ id }) => id === task?.arrive);
  const searched = survival && !trip && <Searched craft={craft} onEmpty={() => setTask("empty")} />;
  const orders = <Sections slot="craft" seat={seat} subject={name} />;
  const loading = !trip && takesPeopleOn(seat, name);
  // Whoever fills the lifeboats needs the keys in view, and searches none.
  const launching = seat.has("oim_liaison") && !craft.empty;
  return (
    <>
      <div class="evac-head">
        <h2>{name}</h2>
        <Button kind="quiet" icon="back" onClick={onBack}>
          All craft
        </Button>
      </div>
      {!loading && orders}
      {last && <Mismatch trip={last} onRecount={() => setTask({ arrive: last.id })} />}
      {trips
        .filter((each) => each.underWay && each !== last)
        .map(({ id, expected }) => (
          <Notice
            key={id}
            tone="warning"
            title={`An earlier trip with ${expected} has not arrived`}
            action={start({ arrive: id }, "Arrived")}
          >
            If it was logged twice, strike one below.
          </Notice>
        ))}
      {!launching && searched}
      <div class="columns">
        {trip ? (
          <div class="stack">
            <Figures>
              <Figure label="Evacuees on board" value={trip.start ? trip.expected : null} large />
            </Figures>
            <p>
              <Progress seat={seat} trip={trip} /> <Unsent when={trip.unsent} />
            </p>
          </div>
        ) : (
          !(survival && craft.empty) && (
            <section class="evac-departure">
              <Departure seat={seat} craft={name} bus={bus} />
            </section>
          )
        )}
        <div class="stack">
          {loading && orders}
          {launching && searched}
          <div class="evac-pair">
            {trip && !bus && start("pick_up", "Picked up more")}
            {trip && start("direct", trip.to ? "Change destination" : "Set destination")}
            {start("take", "Take from another craft")}
            {(trip || survival) && start("give", "Transfer to another craft")}
            {trip && survival && start("empty", "Found empty")}
            {(trip || (survival && craft.empty)) && start("depart", "Start another trip")}
            {start("details", "Contact details")}
          </div>
          {craft.contact && <p>Contact: {craft.contact}</p>}
          <History seat={seat} craft={craft} />
        </div>
      </div>
      {trip && (
        <Actions>
          <Button kind="primary" onClick={() => setTask({ arrive: trip.id })}>
            Arrived: count them off
          </Button>
        </Actions>
      )}
      {arriving && <ArrivalSheet seat={seat} trip={arriving} bus={bus} onClose={sheet.onClose} />}
      {task === "pick_up" && <PickUpSheet {...sheet} />}
      {task === "direct" && <DestinationSheet {...sheet} />}
      {(task === "take" || task === "give") && <TransferSheet {...sheet} taking={task === "take"} />}
      {task === "empty" && <EmptySheet {...sheet} />}
      {task === "details" && <DetailsSheet {...sheet} />}
      {task === "depart" && (
        <Sheet title={`${name} leaves again`} onClose={sheet.onClose}>
          {trip && (
            <Notice tone="warning">
              The last {trip.expected} stay under way until someone counts them in.
            </Notice>
          )}
          <Departure seat={seat} craft={name} bus={bus} onDone={sheet.onClose} />
        </Sheet>
      )}
    </>
  );
}
