import { useEffect } from "preact/hooks";
import { address, hrefFor, type SeatProps } from "../shell/index.ts";
import { Button, Notice, Time } from "../ui/index.ts";
import { offerFor } from "./command.ts";
import { canAnswer, hearingOf } from "./hearing.ts";
import { record } from "./parts.tsx";

const TONES = { uncertainty: "info", alert: "warning", distress: "danger" } as const;

function NewPhase({ seat }: SeatProps) {
  const [change, data] = [seat.get("phase_change"), seat.get("member", seat.member)];
  const me = data && { id: seat.member, data };
  const sounding = seat.all("alert").some(({ data }) => data.open && data.purpose === "phase_raised");
  const news = change && me && canAnswer(me) && !sounding && hearingOf(seat, change, me) === "waiting";
  const declaration = news ? change.declaration : undefined;
  useEffect(() => {
    if (declaration && navigator.userActivation?.hasBeenActive) navigator.vibrate?.([300, 100, 300]);
  }, [declaration]);
  if (!change || !declaration) return null;
  const heard = () => seat.send("phase.acknowledged", { declaration }, "Acknowledged the change of phase");
  return (
    <Notice
      tone={TONES[change.phase]}
      title={`The phase is now ${change.phase}`}
      action={<Button onClick={heard}>Got it</Button>}
    >
      Since <Time at={change.at} />
      {change.reason && `: ${change.reason}`}
    </Notice>
  );
}

function Suspended({ seat }: SeatProps) {
  const suspension = seat.get("suspension");
  if (!suspension) return null;
  return (
    <Notice tone="warning" title="Search and rescue is suspended">
      Since <Time at={suspension.at} />. Keep recording as usual.
    </Notice>
  );
}

function Offered({ seat }: SeatProps) {
  const offer = offerFor(seat);
  const href = hrefFor(seat, "response/coordinator");
  if (!offer || href.startsWith(address.value.pathname)) return null;
  const sounding = seat.all("alert").some(({ data }) => data.open && data.purpose === "handover");
  if (sounding) return null;
  return (
    <Notice
      tone="warning"
      title={`${offer.data.by} asks you to take over`}
      action={
        <a class="button" href={href}>
          Briefing
        </a>
      }
    />
  );
}

function Primacy({ seat }: SeatProps) {
  const primacy = seat.get("primacy");
  if (!primacy || primacy.accepted || !seat.has("police") || seat.pending("primacy.accepted").length)
    return null;
  const accept = () => record(seat, "primacy.accepted", { offer: primacy.offer }, "Accepted primacy");
  return (
    <Notice
      tone="warning"
      title="The coastguard offers you primacy"
      action={<Button onClick={accept}>Accept</Button>}
    >
      {primacy.reason || "Search and rescue is over."}
    </Notice>
  );
}

export default function Banners({ seat }: SeatProps) {
  return (
    <>
      {!seat.get("incident")?.outcome && (
        <>
          <NewPhase seat={seat} />
          <Suspended seat={seat} />
        </>
      )}
      <Offered seat={seat} />
      <Primacy seat={seat} />
    </>
  );
}
