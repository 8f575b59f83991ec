/** What changes on the installation, told by its liaison or by whoever heard them. */

import { save, useKept } from "../evacuation/entries.ts";
import { evacuated } from "../evacuation/trips.ts";
import { hrefFor, incidentOf, type SeatProps } from "../shell/index.ts";
import { uuid } from "../sync/index.ts";
import { Button, Card, Item, List, Notice, number, Sheet } from "../ui/index.ts";
import { atCentre } from "../units/units.ts";
import { AppointSheet } from "./AppointSheet.tsx";
import { OverboardSheet } from "./OverboardSheet.tsx";
import { helideckText, holderOf, intentionsOf, intentionsText, inWater, POSTS } from "./state.ts";
import { HelideckForm, IntentionsForm, WeatherForm } from "./updateForms.tsx";

const FORMS = { Weather: WeatherForm, Helideck: HelideckForm, Intentions: IntentionsForm };

export default function Updates({ seat }: SeatProps) {
  const [open, setOpen] = useKept<keyof typeof FORMS | "assume">("scene:update");
  const [describing, describe] = useKept<string>("scene:overboard");
  const { call, outcome } = incidentOf(seat);
  if (outcome) return null;
  const liaison = seat.has("oim_liaison") && !atCentre(seat);
  const [osc, gone] = [holderOf(seat, "osc"), evacuated(seat)];
  const evacuating = gone > 0 || (intentionsOf(seat)?.intention ?? "stay") !== "stay";
  const rows = [
    ["Weather", call.weather],
    ["Helideck", helideckText(seat)],
    ["Intentions", intentionsText(seat)],
  ] as const;
  const unrecorded =
    /overboard/i.test(call.nature ?? "") && !seat.all("overboard").length && !inWater(seat).length;
  const close = () => setOpen(null);
  // The alarm goes at once, and the description follows it.
  const raise = async () => {
    const overboard = uuid();
    await save(seat, "Person overboard", [{ type: "overboard.reported", data: { overboard } }]);
    describe(overboard);
  };
  const Update = open && open !== "assume" && FORMS[open];
  return (
    <Card title="Updates">
      {unrecorded && (
        <Notice
          tone="warning"
          title="The person overboard is not counted as missing yet"
          action={<Button onClick={raise}>Record it</Button>}
        />
      )}
      <List items={rows} label="Updates">
        {([title, text]) => (
          <Item key={title} title={title} detail={text || "Not reported"} onOpen={() => setOpen(title)} />
        )}
      </List>
      {liaison && (
        <ul class="list" aria-label="On scene">
          <Item
            title={POSTS.osc}
            detail={osc ?? "Nobody yet. Your manager may assume it."}
            onOpen={osc ? undefined : () => setOpen("assume")}
          />
          {evacuating && (
            <Item
              title={`Head counts: ${number(gone)} evacuated`}
              detail="No names now. Add a missed lift afterwards, with its true time."
              href={hrefFor(seat, "craft")}
            />
          )}
        </ul>
      )}
      <Button icon="alert" onClick={raise}>
        Person overboard
      </Button>
      {Update && (
        <Sheet title={open} onClose={close}>
          <Update seat={seat} onDone={close} />
        </Sheet>
      )}
      {open === "assume" && <AppointSheet seat={seat} post="osc" onClose={close} />}
      {describing && <OverboardSheet seat={seat} id={describing} fresh onClose={() => describe(null)} />}
    </Card>
  );
}
