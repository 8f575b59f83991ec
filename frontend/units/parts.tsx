import type { ComponentChildren } from "preact";
import { Unsent } from "../evacuation/fields.tsx";
import { now } from "../sync/index.ts";
import { Badge, duration, Item, utc } from "../ui/index.ts";
import "./units.css";
import { isEngaged, type Unit } from "./units.ts";
import { KINDS, STATES } from "./words.ts";

export function StateBadge({ unit }: { unit: Unit }) {
  const [words, tone] = STATES[unit.state];
  return <Badge tone={tone}>{words}</Badge>;
}

/** A time that has passed says so: nothing arrives just because it was due. */
export function Arrival({ unit: { eta, eta_reported, state } }: { unit: Unit }) {
  if (!eta) return null;
  const left = Date.parse(eta) - now.value;
  const unconfirmed = state === "alerted" || state === "requested" ? ", if sent" : "";
  if (left <= 0) return <span>{`Was due ${utc(eta)}${unconfirmed}`}</span>;
  const time = `${eta_reported ? "" : "about "}${utc(eta)}`;
  return <span>{`Due ${time}, in ${duration(Math.max(left, 60_000))}${unconfirmed}`}</span>;
}

// Beyond this, endurance is not yet anyone's concern.
const DAY_MS = 86_400_000;

export function Endurance({ unit: { endurance_until: until, endurance_reported } }: { unit: Unit }) {
  if (!until || Date.parse(until) - now.peek() > DAY_MS) return null;
  return <span>{`Must leave by ${endurance_reported ? "" : "about "}${utc(until)}`}</span>;
}

interface RowProps {
  unit: Unit;
  /** Only where it is and when it arrives. */
  brief?: boolean;
  href?: string;
  onOpen?: () => void;
  children?: ComponentChildren;
}

export function UnitRow({ unit, brief, children, ...opens }: RowProps) {
  const { task } = unit;
  const detail = (
    <span class="unit-detail">
      {brief ? !unit.eta && <span>{KINDS[unit.kind]}</span> : <span>{task?.text ?? KINDS[unit.kind]}</span>}
      <Arrival unit={unit} />
      {!brief && <Endurance unit={unit} />}
      {!brief && unit.remark && <span>{unit.remark}</span>}
      {!brief && task && isEngaged(unit) && !task.acknowledged && (
        <Badge tone="warning">Task not acknowledged</Badge>
      )}
      <Unsent when={unit.unsent} />
    </span>
  );
  return (
    <Item title={unit.name} detail={detail} {...opens}>
      {children || <StateBadge unit={unit} />}
    </Item>
  );
}
