import { useState } from "preact/hooks";
import type { NewEvent, Seat } from "../../sync/index.ts";
import { Actions, Badge, Button, ReasonSheet, toast } from "../../ui/index.ts";
import { type Person, runsDesk } from "../roster.ts";
import { MergeSheet } from "./MergeSheet.tsx";
import { DeathSheet, SightingSheet } from "./Sightings.tsx";

interface WithdrawProps {
  seat: Seat;
  event: string | undefined;
  words: string;
  quiet?: boolean;
}

/** Strikes an event, with a reason. */
export function Withdraw({ seat, event, words, quiet }: WithdrawProps) {
  const [asking, setAsking] = useState(false);
  if (!event) return null;
  if (seat.striking.value.has(event)) return <Badge tone="warning">Struck, not sent yet</Badge>;
  return (
    <>
      <Button kind={quiet ? "quiet" : "plain"} onClick={() => setAsking(true)}>
        {words}
      </Button>
      {asking && (
        <ReasonSheet
          title={words}
          submit={words}
          draft={`strike:${event}`}
          onReason={(reason) => seat.strike(event, reason)}
          onClose={() => setAsking(false)}
        >
          <p>{seat.get("log", event)?.text}</p>
          <p class="muted">The entry stops counting, and stays readable in the log.</p>
        </ReasonSheet>
      )}
    </>
  );
}

type Action = "sighting" | "strike_off" | "refer" | "death" | "merge";

export function PersonActions({ seat, id, person }: { seat: Seat; id: string; person: Person }) {
  const [action, setAction] = useState<Action | null>(null);
  const { name, listed, status, death, referral } = person;
  const close = () => setAction(null);
  const save = async (event: NewEvent) => {
    const entries = await seat.sendAll([event]);
    toast(event.label ?? "Saved", () => seat.undo(...entries));
  };
  const sheet = { seat, id, person, save, onClose: close };
  const answersForPeople = seat.has("smc", "accountability", "police");
  const mayRefer =
    answersForPeople &&
    !referral &&
    !death &&
    person.seen &&
    status !== "outstanding" &&
    status !== "unidentified";
  const mayRecordDeath = (answersForPeople || seat.has("watch", "doctor", "medic")) && !death;
  return (
    <>
      <div class="row">
        {runsDesk(seat) && (
          <Button onClick={() => setAction("merge")}>
            {status === "unidentified" ? "Identify" : "Same person as…"}
          </Button>
        )}
        {listed && seat.has("smc", "accountability", "watch", "oim_liaison", "err") && (
          <Button onClick={() => setAction("strike_off")}>Strike off the list</Button>
        )}
        {mayRefer && <Button onClick={() => setAction("refer")}>Refer to the desk</Button>}
        {answersForPeople && <Withdraw seat={seat} event={referral} words="End the referral" />}
        {mayRecordDeath && <Button onClick={() => setAction("death")}>Record a death</Button>}
        <Withdraw seat={seat} event={death} words="Strike the record of death" />
      </div>
      <Actions>
        <Button kind="primary" onClick={() => setAction("sighting")}>
          Record a sighting
        </Button>
      </Actions>
      {action === "sighting" && <SightingSheet {...sheet} />}
      {action === "merge" && <MergeSheet {...sheet} />}
      {action === "death" && <DeathSheet {...sheet} />}
      {action === "strike_off" && (
        <ReasonSheet
          title={`Strike off ${name}`}
          submit="Strike off"
          draft={`strike-off:${id}`}
          onReason={(reason) =>
            save({
              type: "person.struck_off",
              data: { person: id, reason },
              label: `${name} struck off the list`,
            })
          }
          onClose={close}
        >
          <p>Only for someone who was not on board. Nobody will look for them after this.</p>
        </ReasonSheet>
      )}
      {action === "refer" && (
        <ReasonSheet
          title={`Refer ${name} to the desk`}
          submit="Refer"
          draft={`refer:${id}`}
          onReason={(reason) =>
            save({
              type: "person.referred",
              data: { person: id, reason },
              label: `${name} referred to the desk`,
            })
          }
          onClose={close}
        >
          <p>Only the coordinator, the accountability desk and the police will see where this person is.</p>
        </ReasonSheet>
      )}
    </>
  );
}
