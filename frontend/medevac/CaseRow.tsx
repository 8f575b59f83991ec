import { now, type Seat } from "../sync/index.ts";
import { Badge, duration, Item } from "../ui/index.ts";
import { type Case, hrefOf, isOpen } from "./cases.ts";
import { STATUSES, TIMESCALES } from "./words.ts";

export interface CaseProps {
  seat: Seat;
  each: Case;
}

export function StatusBadge({ each }: { each: Case }) {
  const [words, tone] = STATUSES[each.status];
  if (each.death) return <Badge>Died</Badge>;
  return each.refer ? <Badge tone="warning">Ask the coordinator</Badge> : <Badge tone={tone}>{words}</Badge>;
}

function Clock({ label, due }: { label: string; due: string }) {
  const left = Date.parse(due) - now.value;
  return (
    <span class={left < 0 ? "case-clock late" : "case-clock"}>
      {label} <b>{left < 0 ? `${duration(-left)} overdue` : `in ${duration(left)}`}</b>
    </span>
  );
}

function Waiting({ since }: { since: string }) {
  return (
    <span class="case-clock late">
      Hospital <b>now, asked {duration(now.value - Date.parse(since))} ago</b>
    </span>
  );
}

export function Clocks({ each }: { each: Case }) {
  if (!isOpen(each) || each.refer || each.death) return null;
  return (
    <span class="case-clocks">
      {each.timescale === "immediate" && each.timescale_at && <Waiting since={each.timescale_at} />}
      {each.hospital_by && <Clock label="Hospital" due={each.hospital_by} />}
      {each.review_due && <Clock label="Review" due={each.review_due} />}
      {each.authorisation_due && <Clock label="Authorisation" due={each.authorisation_due} />}
    </span>
  );
}

export const patientOf = ({ clinical, death }: Case): string | undefined =>
  clinical?.details.patient?.name || death?.name;

/** Stays at the top of the pane, so that the time left to hospital is always in view. */
export function CaseHead({ each }: { each: Case }) {
  return (
    <div class="case-head">
      <div class="row">
        <h2>{[each.code, patientOf(each)].filter(Boolean).join(" · ")}</h2>
        <StatusBadge each={each} />
        {each.unsent.length > 0 && <Badge tone="warning">Not sent yet</Badge>}
      </div>
      <Clocks each={each} />
    </div>
  );
}

export function CaseRow({ seat, each, where }: CaseProps & { where?: string }) {
  return (
    <Item
      title={[where ?? `Medevac ${each.code}`, patientOf(each)].filter(Boolean).join(" · ")}
      href={hrefOf(seat, each.id)}
      detail={
        <>
          <span class="row">
            <StatusBadge each={each} />
            {each.timescale && TIMESCALES[each.timescale]}
            {each.unsent.length > 0 && <Badge tone="warning">Not sent yet</Badge>}
          </span>
          <Clocks each={each} />
        </>
      }
    />
  );
}
