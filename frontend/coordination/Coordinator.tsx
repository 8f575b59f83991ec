import { useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import { Button, Card, Facts, Item, List, Notice, ReasonSheet, Sheet, sentence, Time } from "../ui/index.ts";
import { briefingFacts } from "./briefing.ts";
import { coordinatorWords, type Offer, offerFor, standingOffer } from "./command.ts";
import { AgreedByTelephone, HandOver, Transfer } from "./HandoverSheets.tsx";
import { By, record, Unsent } from "./parts.tsx";

function Briefing({ offer: { data } }: { offer: Offer }) {
  return (
    <Facts
      facts={[
        ["From", <By key="from" {...data} />],
        ["Reason", data.reason],
        ["Declined", data.declined_for],
        ...briefingFacts(data.briefing),
      ]}
    />
  );
}

function Waiting({ seat, offer }: SeatProps & { offer: Offer }) {
  const [sheet, setSheet] = useState<"accepted" | "declined">();
  const { id, data } = offer;
  const transfer = data.kind === "transfer";
  const mine = offerFor(seat) === offer;
  const answered = seat.pending("handover.accepted", "transfer.accepted", "transfer.declined").length > 0;
  const close = () => setSheet(undefined);
  return (
    <Card title={mine ? "You are asked to take over" : `Waiting for ${data.to}`}>
      <p class="muted">Nothing passes until it is accepted.</p>
      <Briefing offer={offer} />
      {seat.has("smc") && !answered && (
        <div class="row">
          {mine && (
            <Button
              kind="primary"
              onClick={() =>
                record(seat, `${data.kind}.accepted`, { offer: id }, `Accepted the ${data.kind}`)
              }
            >
              Accept and take over
            </Button>
          )}
          {transfer && !mine && <Button onClick={() => setSheet("accepted")}>Accepted by telephone</Button>}
          {transfer && (
            <Button onClick={() => setSheet("declined")}>{mine ? "Decline" : "Declined by telephone"}</Button>
          )}
          {!mine && (
            <Button onClick={() => seat.strike(id, `The ${data.kind} was withdrawn`)}>Withdraw</Button>
          )}
        </div>
      )}
      {sheet === "accepted" && (
        <AgreedByTelephone
          title={`${data.to} has accepted`}
          label="Their coordinator's name"
          onName={(by) => record(seat, "transfer.accepted", { offer: id, by }, `${data.to} accepted`)}
          onClose={close}
        />
      )}
      {sheet === "declined" && (
        <ReasonSheet
          title="The transfer is declined"
          submit="Record it"
          draft="declined"
          onReason={(reason) => record(seat, "transfer.declined", { offer: id, reason }, "Transfer declined")}
          onClose={close}
        />
      )}
    </Card>
  );
}

export function Coordinator({ seat }: SeatProps) {
  const [sheet, setSheet] = useState<"handover" | "transfer" | "assume">();
  const [read, setRead] = useState<Offer>();
  const [holder, offer] = [seat.get("coordinator"), standingOffer(seat)];
  const past = seat
    .all("handover")
    .filter(({ data }) => data.state !== "offered")
    .sort((a, b) => b.data.at.localeCompare(a.data.at));
  const assume = (reason?: string) => record(seat, "coordination.assumed", { reason }, "Took over");
  const close = () => setSheet(undefined);
  return (
    <>
      <Notice tone={holder ? "info" : "warning"} title={coordinatorWords(seat)}>
        {holder && (
          <>
            Coordinating since <Time at={holder.since} />.
          </>
        )}
      </Notice>
      <Unsent
        seat={seat}
        types={[
          "coordination.assumed",
          "handover.offered",
          "handover.accepted",
          "transfer.offered",
          "transfer.accepted",
          "transfer.declined",
        ]}
      />
      {offer && <Waiting seat={seat} offer={offer} />}
      {seat.has("smc") && (
        <div class="row">
          {holder?.member === seat.member && !offer && (
            <>
              <Button kind="primary" onClick={() => setSheet("handover")}>
                Hand over
              </Button>
              <Button onClick={() => setSheet("transfer")}>Transfer to another centre</Button>
            </>
          )}
          {holder?.member !== seat.member && !offerFor(seat) && (
            <Button onClick={() => (holder ? setSheet("assume") : assume())}>
              {holder ? "Take over without a handover" : "Take over"}
            </Button>
          )}
        </div>
      )}
      <List items={past} label="Earlier handovers">
        {(each) => (
          <Item
            key={each.id}
            title={`${each.data.by} to ${each.data.to}`}
            detail={
              <>
                {sentence(each.data.state)}, <Time at={each.data.answer?.at ?? each.data.at} />
              </>
            }
            onOpen={() => setRead(each)}
          />
        )}
      </List>
      {sheet === "handover" && <HandOver seat={seat} onClose={close} />}
      {sheet === "transfer" && <Transfer seat={seat} onClose={close} />}
      {sheet === "assume" && (
        <ReasonSheet
          title="Take over"
          submit="Take over now"
          draft="assume"
          onReason={assume}
          onClose={close}
        />
      )}
      {read && (
        <Sheet title={`Briefing for ${read.data.to}`} onClose={() => setRead(undefined)}>
          <Briefing offer={read} />
        </Sheet>
      )}
    </>
  );
}
