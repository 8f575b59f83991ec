import { useKept } from "../evacuation/entries.ts";
import { incidentOf, type ScreenProps, type SeatProps } from "../shell/index.ts";
import { Badge, Card, Facts, Figure, Figures, Item, List } from "../ui/index.ts";
import { UnitSheet } from "../units/UnitSheet.tsx";
import { unitCalled } from "../units/units.ts";
import { AircraftList } from "./AircraftList.tsx";
import { AreaCard } from "./AreaCard.tsx";
import { type Airspace, airspaceOf, helideckText, holderOf, intentionsText, POSTS, toMove } from "./state.ts";

/** What a pilot needs of it. How many it offered to take is left out, or that would become its quota. */
function ReceptorRow({ seat, receptor }: SeatProps & { receptor: Airspace["receptors"][number] }) {
  const { place, name, miles, bearing, outside } = receptor;
  const form = seat.get("receptor", place);
  const detail = (
    <span class="unit-detail">
      <span>{miles === null ? "No position" : `${miles} NM, ${String(bearing).padStart(3, "0")}°T`}</span>
      {form?.particulars.helideck && <span>Helideck: {form.particulars.helideck}</span>}
      {form?.particulars.fuel && <span>Fuel: {form.particulars.fuel}</span>}
      {form?.available === false && <Badge tone="danger">Cannot take any</Badge>}
      {outside && <Badge tone="warning">Outside the area</Badge>}
    </span>
  );
  return <Item title={name} detail={detail} />;
}

export default function Air({ seat }: ScreenProps) {
  const [open, setOpen] = useKept<string>("air:unit");
  const { receptors, entries } = airspaceOf(seat);
  const { total, left } = toMove(seat);
  const { call } = incidentOf(seat);
  const shown = open && unitCalled(seat, open);
  return (
    <>
      <Figures>
        <Figure label="Total to move" value={total} />
        <Figure label="Still to move" value={left} />
        <Figure
          label="Aircraft approved"
          value={Object.values(entries).filter(({ state }) => state === "approved").length}
        />
      </Figures>
      <div class="columns">
        <div class="stack">
          <Card title="Aircraft">
            <AircraftList seat={seat} onOpen={setOpen} />
          </Card>
          <AreaCard seat={seat} />
        </div>
        <div class="stack">
          <Card title="Receptors">
            <List
              items={receptors}
              label="Receptors"
              empty="None named yet. Ask the coordinator where people are to be taken."
            >
              {(receptor) => <ReceptorRow key={receptor.place} seat={seat} receptor={receptor} />}
            </List>
            {receptors.length > 1 && <p class="hint">Use whichever is quickest. None has a quota.</p>}
          </Card>
          <Card title="On scene">
            <Facts
              facts={[
                ["Helideck", helideckText(seat) ?? "Not reported"],
                ["Helideck, fuel and frequencies", call.aviation],
                ["Weather", call.weather],
                ["Intentions", intentionsText(seat)],
                [POSTS.osc, holderOf(seat, "osc")],
                [POSTS.aco, holderOf(seat, "aco") ?? "Not appointed yet"],
              ]}
            />
          </Card>
        </div>
      </div>
      {shown && <UnitSheet seat={seat} unit={shown} onClose={() => setOpen(null)} />}
    </>
  );
}
