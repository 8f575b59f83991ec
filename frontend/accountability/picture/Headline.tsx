import type { ComponentChildren } from "preact";
import { type Seat, serverTime } from "../../sync/index.ts";
import { Icon, Notice, number, plural, Since, type Tone, utc } from "../../ui/index.ts";
import { inDoubt, obstacles, type Tally } from "./standing.ts";

interface Props {
  seat: Seat;
  tally: Tally;
}

interface LeadProps {
  tone: Tone;
  figure?: number | null;
  words: string;
  children?: ComponentChildren;
}

function Lead({ tone, figure, words, children }: LeadProps) {
  return (
    <div class={`tally-lead ${tone}`}>
      <p class="tally-figure" role="status">
        {tone === "good" && figure === undefined && <Icon name="check" />}
        {figure !== undefined && <b>{figure === null ? "?" : number(figure)}</b>} <span>{words}</span>
      </p>
      <p class="muted">{children}</p>
    </div>
  );
}

/** While everyone is still on the casualty, nobody is "outstanding": the muster tells the story. */
function Muster({ seat, tally }: Props) {
  const muster = seat.get("muster");
  const { expected } = tally;
  if (!muster || muster.mustered === null) {
    // An aircraft holds no muster.
    const flight = seat.all("flight").find(({ data }) => data.incident === seat.id)?.data;
    const waiting = flight ? `The number last reported for ${flight.callsign}.` : "No muster yet.";
    return (
      <Lead tone="neutral" figure={expected} words="on board">
        {expected === null
          ? "Nobody has reported the number on board. Ask the installation or ship for it."
          : waiting}
      </Lead>
    );
  }
  const short = expected === null ? null : expected - muster.mustered;
  const notes = [
    expected === null ? "Number on board not reported" : `of ${number(expected)} on board`,
    short && short > 0 && `${number(short)} not at muster`,
    muster.injured && `${number(muster.injured)} injured`,
    `counted ${utc(muster.at)}`,
  ];
  return (
    <Lead tone={short === 0 ? "neutral" : "warning"} figure={muster.mustered} words="mustered">
      {notes.filter(Boolean).join(" · ")}
    </Lead>
  );
}

function Count({ seat, tally }: Props) {
  const { expected, outstanding, statuses } = tally;
  if (expected === null || outstanding === null) {
    return (
      <Lead tone="warning" figure={null} words="outstanding">
        Not known until someone reports the number on board, or uploads a list.
      </Lead>
    );
  }
  const missing = seat.get("muster")?.missing;
  if (outstanding) {
    return (
      <Lead tone="warning" figure={outstanding} words="outstanding">
        of {number(expected)} expected{missing ? ` · ${number(missing)} missing at the last muster` : ""}
      </Lead>
    );
  }
  if (!tally.all_accounted) {
    return (
      <Lead tone="warning" figure={0} words="outstanding">
        <b>No all-clear yet:</b> {obstacles(tally).join(", ")}.
      </Lead>
    );
  }
  if (inDoubt(seat)) {
    return (
      <Lead tone="warning" figure={0} words="outstanding when last heard">
        <b>No all-clear:</b> this device{" "}
        {seat.feed.link.value === "live" ? "has entries still to send" : "is not connected"}.
      </Lead>
    );
  }
  const notSafe = [
    statuses.on_board && `${number(statuses.on_board)} still on board`,
    statuses.in_transit && `${number(statuses.in_transit)} in transit`,
  ].filter(Boolean);
  return (
    <Lead tone="good" words="All accounted for">
      {plural(tally.accounted, "person", "people")}
      {statuses.deceased ? `, ${number(statuses.deceased)} of them dead` : ""}.{" "}
      {notSafe.length > 0 && <b>Not all are ashore: {notSafe.join(", ")}.</b>}
    </Lead>
  );
}

export function Headline(props: Props) {
  return props.tally.dispersed ? <Count {...props} /> : <Muster {...props} />;
}

export function Staleness({ seat }: { seat: Seat }) {
  const heard = seat.feed.heardAt.value;
  const link = seat.feed.link.value;
  const cut = link === "cut_off" || link === "refused";
  const unsent = seat.entries.value.filter(({ state }) => state === "saved").length;
  // On a live link an entry is unsent for a moment only, and a notice would make the page jump.
  if (!cut) return null;
  return (
    <Notice tone="warning" title="This device is cut off">
      {heard && (
        <>
          These figures are <Since at={serverTime(heard)} /> old.{" "}
        </>
      )}
      {unsent > 0 && `They leave out ${plural(unsent, "unsent entry", "unsent entries")}.`}
    </Notice>
  );
}
