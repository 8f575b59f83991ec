/** After Integrated Offshore Emergency Response, 8.8.6 and 8.12.4 to 8.12.6. */

import { save, useKept } from "../evacuation/entries.ts";
import { rangeText } from "../positions/index.ts";
import type { SeatProps } from "../shell/index.ts";
import {
  Actions,
  Badge,
  Button,
  Card,
  Empty,
  Facts,
  Notice,
  number,
  plural,
  Since,
  Time,
} from "../ui/index.ts";
import { AgainSheet, CallSheet, FormSheet, LeavingSheet, PlanSheet } from "./ReceptorSheets.tsx";
import { PARTICULARS, type Receptor, receptorsOf } from "./receptors.ts";
import { atCentre, sideOf } from "./sides.ts";

const SHEETS = { form: FormSheet, again: AgainSheet, plan: PlanSheet, leaving: LeavingSheet };
type SheetName = keyof typeof SHEETS;

function Standing({ receptor: { chosen, calling, available } }: { receptor: Receptor }) {
  if (calling) return <Badge tone="warning">Being called</Badge>;
  if (available === false) return <Badge tone={chosen ? "danger" : "neutral"}>Cannot take any</Badge>;
  if (chosen) return <Badge tone="good">Chosen</Badge>;
  return available ? <Badge tone="info">Available</Badge> : <Badge>Not called</Badge>;
}

function aboard({ own_people, landed, gone, on_board }: Receptor): string {
  if (!landed) return own_people === null ? "" : number(own_people);
  const moved = `${number(landed)} landed, ${number(gone)} gone`;
  return own_people === null
    ? `Its own not known; ${moved}`
    : `${number(on_board)}: ${number(own_people)} of its own, ${moved}`;
}

function ReceptorCard({
  seat,
  receptor,
  open,
}: SeatProps & { receptor: Receptor; open: (sheet: SheetName) => void }) {
  const { place, name, calling, answered, available, chosen, over, plan, located, particulars } = receptor;
  const casualty = seat.get("casualty");
  const range = casualty && located && rangeText([casualty.lat, casualty.lon], [located.lat, located.lon]);
  const theirs = !!calling && calling.side !== sideOf(seat);
  const choose = () => save(seat, `${name} chosen`, [{ type: "receptor.chosen", data: { place, name } }]);
  const claim = () =>
    save(seat, `Calling ${name}`, [{ type: "receptor.claimed", data: { place, name, side: sideOf(seat) } }]);
  return (
    <Card title={name} action={<Standing receptor={receptor} />}>
      {receptor.unsent && <Notice tone="warning">Not sent yet, so the other side cannot see this.</Notice>}
      {calling && (
        <p>
          <b>The {calling.side} is calling.</b> Noted by {calling.by}, <Since at={calling.at} /> ago.
        </p>
      )}
      {over > 0 && (
        <Notice tone="warning" title={`${plural(over, "person", "people")} over its lifeboat capacity`}>
          <span class="company-words">{plan || "There is no plan yet to move them on."}</span>
        </Notice>
      )}
      <div class="company-form">
        <Facts
          facts={[
            ["From the casualty", range],
            ["Position", !range && located?.text],
            ["Position not understood", !located && particulars.position],
            ["Can take", available === false ? null : receptor.can_take],
            ["On board", aboard(receptor)],
            ["Lifeboat capacity", receptor.lifeboat_capacity],
            ...Object.entries(PARTICULARS).map(([key, label]): [string, string | undefined] => [
              label,
              particulars[key],
            ]),
          ]}
        />
      </div>
      {answered && (
        <p class="muted">
          Taken by {answered.by} at <Time at={answered.at} />.
        </p>
      )}
      <div class="row">
        {over > 0 && <Button onClick={() => open("plan")}>Plan onward travel</Button>}
        {receptor.landed > receptor.gone && <Button onClick={() => open("leaving")}>People have left</Button>}
        {!chosen && available !== false && atCentre(seat) && (
          <Button kind={available ? "primary" : "plain"} onClick={choose}>
            Choose
          </Button>
        )}
        {!calling && !answered && <Button onClick={claim}>I am calling</Button>}
        <Button kind={calling && !theirs ? "primary" : "plain"} onClick={() => open("form")}>
          {answered ? "Amend" : "Fill in the form"}
        </Button>
        {(calling ? calling.member !== seat.member || theirs : answered) && (
          <Button kind="quiet" onClick={() => open("again")}>
            {calling ? "Take over the call" : "Call again"}
          </Button>
        )}
      </div>
    </Card>
  );
}

export function Receptors({ seat }: SeatProps) {
  const [open, setOpen] = useKept<{ sheet: SheetName; place: string } | "new">("receptor");
  const receptors = receptorsOf(seat);
  const opened = open === "new" ? null : open;
  const receptor = receptors.find(({ place }) => place === opened?.place);
  const Opened = opened && SHEETS[opened.sheet];
  const close = () => setOpen(null);
  return (
    <>
      {!receptors.length && (
        <Empty>Add each installation before you call it, so that nobody else does.</Empty>
      )}
      <div class="columns">
        {receptors.map((each) => (
          <ReceptorCard
            key={each.place}
            seat={seat}
            receptor={each}
            open={(sheet) => setOpen({ sheet, place: each.place })}
          />
        ))}
      </div>
      <Actions>
        <Button kind="primary" icon="phone" onClick={() => setOpen("new")}>
          Call an installation
        </Button>
      </Actions>
      {open === "new" && <CallSheet seat={seat} onClose={close} />}
      {Opened && receptor && <Opened seat={seat} receptor={receptor} onClose={close} />}
    </>
  );
}
