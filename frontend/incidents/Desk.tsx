import "./incidents.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { hrefFor, incidentOf, LinkState, navigate, PictureAge, SeatBadges } from "../shell/index.ts";
import { type Identity, type Records, type Role, type Seat, seats } from "../sync/index.ts";
import {
  Badge,
  Icon,
  Item,
  List,
  PhaseBadge,
  ROLE_TITLES,
  Sheet,
  Since,
  Time,
  toastError,
} from "../ui/index.ts";
import { atCentre, attend, CENTRE, isOpen, type Listed, seatOf, useDesk } from "./listings.ts";
import { OUTCOMES } from "./outcomes.ts";
import { byUrgency, waiting } from "./urgency.ts";

/** An incident on this device that the list lacks, such as one opened with no link. */
function unlisted(seat: Seat): Listed {
  const { opened, ...incident } = incidentOf(seat);
  return { id: seat.id, data: { ...incident, opened_at: opened.at } };
}

function Flags({ summary }: { summary: Records["incident_summary"] }) {
  const leads = summary.with_centre ?? summary.coordinator;
  return (
    <>
      {summary.offered && <Badge tone="warning">Transfer offered to us</Badge>}
      {summary.major && <Badge tone="danger">Major incident</Badge>}
      {summary.overdue && <Badge tone="warning">Deadline overdue</Badge>}
      {summary.outstanding && <Badge tone="warning">Not all accounted for</Badge>}
      {summary.suspended && <Badge>Suspended</Badge>}
      {leads && <span>With {leads}</span>}
    </>
  );
}

function Summary({ listed, desk, seat }: { listed: Listed; desk: Seat; seat?: Seat }) {
  const summary = isOpen(listed) && desk.get("incident_summary", listed.id);
  const { exercise, phase, number, outcome, opened_at } = listed.data;
  return (
    <span class="row">
      {exercise && <Badge tone="exercise">EXERCISE</Badge>}
      {outcome ? <Badge>{OUTCOMES[outcome]}</Badge> : <PhaseBadge phase={phase} />}
      {waiting(listed) ? (
        <b class="waiting">
          Not yet acknowledged{" "}
          <span>
            (<Since at={opened_at} />)
          </span>
        </b>
      ) : (
        <span>
          {number && `${number} · `}
          <Time at={opened_at} />
        </span>
      )}
      {summary && <Flags summary={summary} />}
      {seat && <SeatBadges seat={seat} />}
    </span>
  );
}

export default function Desk({ identity }: { identity: Identity }) {
  const desk = useDesk(identity);
  const [choosing, setChoosing] = useState<Listed>();
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (location.hash === "#desk") section.current?.scrollIntoView({ block: "nearest" });
  }, []);
  if (!desk) return null;
  const local = seats.value.filter(
    ({ id, member, row }) => member === identity.id && !row.value.movedTo && !desk.get("listing", id),
  );
  const all = byUrgency(desk, [...desk.all("listing"), ...local.map(unlisted)]);
  const closed = all.filter(
    ({ data }) => (data.outcome || data.consultation === "over") && !data.joined_into,
  );

  const show = (listed: Listed, seat: Seat) =>
    navigate(hrefFor(seat, waiting(listed) && seat.has(...CENTRE) ? "call" : ""));
  const enter = (listed: Listed, role: Role) =>
    attend(identity.id, listed.id, listed.data.title, role).then((seat) => show(listed, seat), toastError);
  const open = (listed: Listed) => {
    const held = seatOf(identity.id, listed.id);
    const [role, another] = identity.roles;
    if (held && !held.feed.removed.value) show(listed, held);
    else if (role && !another) void enter(listed, role);
    else setChoosing(listed);
  };
  const item = (listed: Listed) => (
    <Item
      key={listed.id}
      data-waiting={waiting(listed) || undefined}
      title={listed.data.title}
      detail={<Summary listed={listed} desk={desk} seat={seatOf(identity.id, listed.id)} />}
      onOpen={() => open(listed)}
    />
  );
  // "None" is an all-clear of sorts, so it is said only on a live list.
  const none = desk.feed.link.value === "live" ? "No incident is open." : "Waiting for the list.";
  return (
    <section ref={section} class="stack desk" aria-label="Desk">
      <div class="card-head">
        <h2>{identity.organisation?.name}</h2>
        <LinkState seat={desk} />
      </div>
      <PictureAge seat={desk} />
      {identity.roles.some((role) => role !== "observer") && (
        <a class="button primary" href={`/new/${identity.id}`}>
          <Icon name="phone" />
          {atCentre(identity) ? "Take a call" : "Report an incident"}
        </a>
      )}
      <List items={all.filter(isOpen)} label="Open incidents" empty={none}>
        {item}
      </List>
      {closed.length > 0 && (
        <>
          <h3>Closed</h3>
          <List items={closed} label="Closed incidents" pageSize={5}>
            {item}
          </List>
        </>
      )}
      {choosing && (
        <Sheet title="Attend as" onClose={() => setChoosing(undefined)}>
          <List items={identity.roles} label="Your roles">
            {(role) => <Item key={role} title={ROLE_TITLES[role]} onOpen={() => enter(choosing, role)} />}
          </List>
        </Sheet>
      )}
    </section>
  );
}
