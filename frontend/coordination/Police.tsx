import { useState } from "preact/hooks";
import { openPrompts } from "../prompts/prompts.ts";
import type { SeatProps } from "../shell/index.ts";
import type { Events, Records, Seat } from "../sync/index.ts";
import {
  Button,
  Card,
  Checkbox,
  Form,
  Notice,
  type Option,
  ReasonSheet,
  Select,
  Sheet,
  type Tone,
  useForm,
} from "../ui/index.ts";
import { AgreedByTelephone } from "./HandoverSheets.tsx";
import { Calls, Notify } from "./Notified.tsx";
import { notificationsOf } from "./notified.ts";
import { By, record, type SheetProps, Unsent } from "./parts.tsx";

type Kind = Events["police.assessed"]["kind"];

const KINDS: Record<Kind, string> = {
  abandonment: "Abandonment",
  blow_out: "Blow-out",
  bomb_threat: "Bomb threat",
  collision: "Collision",
  crime: "Crime, with no risk to life",
  diving_accident: "Diving accident",
  emergency_medevac: "Emergency medevac",
  evacuation: "Evacuation",
  explosion: "Explosion",
  fire: "Fire",
  gas_leak: "Gas leak",
  helicopter_accident: "Helicopter incident",
  pollution: "Oil pollution",
  person_missing: "Person overboard or missing",
  pipeline: "Pipeline incident",
  safety_zone_infringement: "Safety zone infringement",
  serious_injury: "Serious injury",
  structural_failure: "Structural failure",
  sudden_death: "Sudden death",
  suspicious_activity: "Suspicious activity",
  terrorism: "Terrorism",
  unauthorised_boarding: "Unauthorised boarding",
  vessel_accident: "Vessel accident",
  none_of_these: "None of these",
};
const OPTIONS = Object.entries(KINDS).map(([value, label]) => ({ value, label })) as Option<Kind>[];

const ADVICE: Record<NonNullable<Records["police"]["advice"]>, [Tone, string]> = {
  must: ["warning", "The police must be contacted"],
  should: ["warning", "The police should be notified"],
  for_information: ["info", "Tell the police, for information"],
  not_required: ["neutral", "The procedure does not call for the police"],
};

const PROMPTS = ["police_must", "police_should", "police_for_information", "police_by_company"];

const toPolice = ({ data }: { data: { party: string } }) => data.party === "police";
const called = (seat: Seat) => notificationsOf(seat).some(toPolice);

/** Neither side's call stands in for the other's (7.1.7), and only its own ticks off its prompt. */
const told = (seat: Seat) =>
  seat.pending("party.notified").some(toPolice) ||
  (called(seat) && !openPrompts(seat).some(({ prompt }) => PROMPTS.includes(prompt)));

export function policeWords(seat: Seat): string {
  const [primacy, advice] = [seat.get("primacy"), seat.get("police")?.advice];
  if (primacy) return primacy.accepted ? "They have primacy" : "Primacy offered, not yet accepted";
  if (told(seat)) return "Notified";
  return advice ? ADVICE[advice][1] : "Not assessed";
}

function Assess({ seat, onClose }: SheetProps) {
  const known = seat.get("police");
  const form = useForm("police", {
    kind: (known?.kind ?? null) as Kind | null,
    life_at_risk: known?.life_at_risk ?? false,
  });
  const save = async ({ kind, life_at_risk }: typeof form.values) => {
    if (!kind) return;
    await record(seat, "police.assessed", { kind, life_at_risk }, `Assessed for the police: ${KINDS[kind]}`);
    onClose();
  };
  return (
    <Sheet title="Should the police be told?" onClose={onClose}>
      <Form form={form} submit="Save assessment" onSubmit={save}>
        <Select field={form.field("kind")} label="What kind of incident?" options={OPTIONS} required />
        <Checkbox
          field={form.field("life_at_risk")}
          label="Death, severe injury or a serious risk of either"
        />
      </Form>
    </Sheet>
  );
}

export function TellPolice({ seat }: SeatProps) {
  const [sheet, setSheet] = useState<"assess" | "notify">();
  const { advice, force, kind } = seat.get("police") ?? {};
  const [tone, title] = advice ? ADVICE[advice] : (["info", "If in doubt, tell the police early"] as const);
  const close = () => setSheet(undefined);
  return (
    <>
      <Notice
        tone={told(seat) ? "neutral" : tone}
        title={told(seat) ? "The police have been notified" : title}
      >
        {force
          ? `${force} covers the UK sector north of 55°50'N.`
          : "Ask which force covers the position. In territorial waters it is that of the nearest coast."}
      </Notice>
      {called(seat) && !told(seat) && <p>Someone else has called them. Call them yourselves too.</p>}
      {kind && <p class="muted">Assessed as: {KINDS[kind as Kind]}</p>}
      <Unsent seat={seat} types={["police.assessed"]} />
      <div class="row">
        <Button kind={told(seat) ? "plain" : "primary"} icon="phone" onClick={() => setSheet("notify")}>
          {told(seat) ? "Update the police" : "Notify the police"}
        </Button>
        {advice !== "must" && <Button onClick={() => setSheet("assess")}>Assess</Button>}
      </div>
      <Calls seat={seat} party="police" />
      {sheet === "assess" && <Assess seat={seat} onClose={close} />}
      {sheet === "notify" && <Notify seat={seat} party="police" onClose={close} />}
    </>
  );
}

export function Primacy({ seat }: SeatProps) {
  const [sheet, setSheet] = useState<"offer" | "agreed">();
  const primacy = seat.get("primacy");
  if (primacy?.accepted) {
    return (
      <Notice tone="good" title="The police have primacy">
        Offered by <By {...primacy.offered} />. Accepted by <By {...primacy.accepted} />.
      </Notice>
    );
  }
  if (!seat.has("smc")) return null;
  const over = seat.get("tally")?.all_accounted || seat.get("incident")?.outcome;
  const offer = (reason?: string) =>
    record(seat, "primacy.offered", { reason }, "Offered primacy to the police");
  const close = () => setSheet(undefined);
  return (
    <Card title="Primacy">
      <p class="muted">
        {primacy
          ? "Offered. The coastguard leads until the police accept."
          : "When search and rescue is over, the police take the lead by agreement."}
      </p>
      <Unsent seat={seat} types={["primacy.offered", "primacy.accepted"]} />
      <div class="row">
        {primacy ? (
          <>
            <Button onClick={() => setSheet("agreed")}>Accepted by telephone</Button>
            <Button onClick={() => seat.strike(primacy.offer, "The offer was withdrawn")}>Withdraw</Button>
          </>
        ) : (
          <Button onClick={() => (over ? offer() : setSheet("offer"))}>Offer primacy</Button>
        )}
      </div>
      {sheet === "offer" && (
        <ReasonSheet title="Offer primacy" submit="Offer it" draft="primacy" onReason={offer} onClose={close}>
          <Notice tone="warning" title="Not everyone is accounted for">
            Say why no more survivors can reasonably be expected.
          </Notice>
        </ReasonSheet>
      )}
      {sheet === "agreed" && primacy && (
        <AgreedByTelephone
          title="The police have accepted"
          label="The officer's name"
          onName={(by) =>
            record(seat, "primacy.accepted", { offer: primacy.offer, by }, "The police accepted")
          }
          onClose={close}
        />
      )}
    </Card>
  );
}

export function Police({ seat }: SeatProps) {
  return (
    <>
      <TellPolice seat={seat} />
      <Primacy seat={seat} />
    </>
  );
}
