import { number } from "../../ui/index.ts";
import { type Status, statusWords } from "../whereabouts.ts";
import type { Tally } from "./standing.ts";

const ORDER: Status[] = [
  "ashore",
  "released",
  "in_hospital",
  "on_receptor",
  "in_transit",
  "on_board",
  "referred",
  "deceased",
];

interface Props {
  tally: Tally;
  /** Left out for a role that sees no names. */
  onOpen?: (status: Status) => void;
}

/** Accounted for is not the same as safe, so the bar splits them by where they are. */
export function Breakdown({ tally, onOpen }: Props) {
  const parts = ORDER.map((status) => ({ status, count: tally.statuses[status] ?? 0 })).filter(
    ({ count }) => count > 0,
  );
  const keys = [
    ...parts,
    ...(tally.unidentified ? [{ status: "unidentified" as const, count: tally.unidentified }] : []),
  ];
  if (!keys.length) return null;
  return (
    <>
      {parts.length > 0 && (
        <div class="tally-bar" aria-hidden="true">
          {parts.map(({ status, count }) => (
            <i key={status} data-shade={status} style={{ flexGrow: count }} />
          ))}
          {!!tally.outstanding && <i data-shade="outstanding" style={{ flexGrow: tally.outstanding }} />}
        </div>
      )}
      <ul class="tally-keys" aria-label="By status">
        {keys.map(({ status, count }) => {
          const words = (
            <>
              <i data-shade={status} /> <b>{number(count)}</b> {statusWords(status)}
            </>
          );
          return (
            <li key={status}>
              {onOpen ? (
                <button type="button" onClick={() => onOpen(status)}>
                  {words}
                </button>
              ) : (
                <span>{words}</span>
              )}
            </li>
          );
        })}
      </ul>
    </>
  );
}

function Measure({ by, count, words, note }: { by: string; count: number; words: string; note: string }) {
  return (
    <div>
      <dt>{by}</dt>
      <dd>
        <b>{number(count)}</b> {words} <small>{note}</small>
      </dd>
    </div>
  );
}

/** Two counts of the same people, side by side. */
export function NamesAndHeads({ tally }: { tally: Tally }) {
  const { accounted, unlisted, listed, evacuated, heads_under_way } = tally;
  return (
    <dl class="tally-measures">
      <Measure
        by="By name"
        count={accounted}
        words="accounted for"
        note={
          !listed
            ? "No list yet"
            : unlisted
              ? `${number(unlisted)} on no list`
              : `of ${number(listed)} listed`
        }
      />
      <Measure
        by="By head count"
        count={evacuated}
        words="evacuated"
        note={heads_under_way ? `${number(heads_under_way)} under way` : "None under way"}
      />
    </dl>
  );
}
