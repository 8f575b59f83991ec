import "./medevac.css";
import { useEffect, useState } from "preact/hooks";
import { incidentOf } from "../shell/index.ts";
import {
  type Identity,
  incidentLog,
  recall,
  remember,
  requestAs,
  type Schemas,
  type Seat,
  seats,
  takeSeat,
} from "../sync/index.ts";
import { Icon, List, Notice } from "../ui/index.ts";
import { CaseRow } from "./CaseRow.tsx";
import { byUrgency, casesOf, isOpen } from "./cases.ts";

const ASK_EVERY_MS = 15_000;

const seatsOf = (member: string) =>
  seats.value.filter(
    (seat) => seat.member === member && seat.has("doctor", "medic") && !seat.row.value.movedTo,
  );

/** Takes a seat wherever this account has been called in, and rests those with no open case. */
function useCaseload(member: string): { working: Seat[]; cutOff: boolean } {
  const key = `rested:${member}`;
  const [rested, setRested] = useState(recall<string[]>(key) ?? []);
  const [cutOff, setCutOff] = useState(false);
  useEffect(() => {
    const ask = async () => {
      const quiet = seatsOf(member).filter(
        (seat) => !seat.entries.value.some(({ state }) => state === "saved"),
      );
      const { incidents } = await requestAs<Schemas["Caseload"]>(member, "medevacs/");
      for (const { id, title, roles } of incidents) {
        if (!seatsOf(member).some((seat) => seat.id === id))
          await takeSeat(member, incidentLog(id), title, roles);
      }
      const ids = quiet.map(({ id }) => id).filter((id) => !incidents.some((open) => open.id === id));
      remember(key, ids);
      setRested(ids);
    };
    const poll = () =>
      ask().then(
        () => setCutOff(false),
        () => setCutOff(true),
      );
    void poll();
    const timer = setInterval(poll, ASK_EVERY_MS);
    return () => clearInterval(timer);
  }, [member, key]);
  const unsent = (seat: Seat) => seat.entries.value.some(({ state }) => state === "saved");
  return { working: seatsOf(member).filter((seat) => !rested.includes(seat.id) || unsent(seat)), cutOff };
}

function Watch({ seat }: { seat: Seat }) {
  useEffect(() => seat.watch(), [seat]);
  return null;
}

function Cases({ identity }: { identity: Identity }) {
  const { working, cutOff } = useCaseload(identity.id);
  const rows = working
    .flatMap((seat) => casesOf(seat).map((each) => ({ seat, each })))
    .filter(({ each }) => isOpen(each) && !each.clinical?.relieved.includes(identity.id))
    .sort((a, b) => byUrgency(a.each, b.each));
  const where = ({ seat, each }: (typeof rows)[number]) =>
    `${incidentOf(seat).exercise ? "EXERCISE: " : ""}${each.clinical?.details.installation || seat.row.value.title}`;
  return (
    <section class="stack" aria-label="Medevacs">
      {working.map((seat) => (
        <Watch key={seat.key} seat={seat} />
      ))}
      {rows.length > 0 && <h2>Your medevacs</h2>}
      {cutOff && working.length > 0 && (
        <Notice tone="warning">No link. These cases may have moved on.</Notice>
      )}
      <List items={rows} label="Your medevacs">
        {(row) => <CaseRow key={row.each.id} {...row} where={where(row)} />}
      </List>
      <a class={identity.admin ? "button" : "button primary"} href={`/medevac/${identity.id}`}>
        <Icon name="medical" />
        Start a medevac case
      </a>
    </section>
  );
}

export default function Caseload({ identity }: { identity: Identity }) {
  return identity.roles.some((role) => role === "doctor" || role === "medic") ? (
    <Cases identity={identity} />
  ) : null;
}
