import type { ComponentChildren } from "preact";
import { locale } from "../language/texts.ts";
import { Badge, Facts, Item, Notice } from "../ui/index.ts";
import { isStale, needsExercise, type Registered } from "./entries.ts";
import { ITEMS, inWords, KINDS } from "./kinds.ts";

const day = (at: string) => new Date(at).toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" });

interface RowProps {
  entry: Registered;
  onOpen: () => void;
  children?: ComponentChildren;
}

export function EntryRow({ entry, onOpen, children }: RowProps) {
  const { name, kind, unit_kind, responsibility, base, owner, unsent } = entry;
  const about = [
    inWords("unit_kind", unit_kind) || responsibility || KINDS[kind].one,
    base,
    owner,
    entry.exercised_at && `Exercised ${day(entry.exercised_at)}`,
  ];
  const detail = (
    <>
      {about.filter(Boolean).join(" · ")} {isStale(entry) && <Badge tone="warning">Stale</Badge>}{" "}
      {needsExercise(entry) && <Badge tone="warning">No exercise for a year</Badge>}{" "}
      {unsent && <Badge tone="warning">Not sent yet</Badge>}
    </>
  );
  return (
    <Item title={name} detail={detail} onOpen={onOpen}>
      {children}
    </Item>
  );
}

export function Staleness({ entry }: { entry: Registered }) {
  if (!isStale(entry)) return null;
  return (
    <Notice tone="warning" title="Stale">
      Nobody has checked this entry since {day(entry.checked.at)}.
    </Notice>
  );
}

function shown(entry: Registered, item: keyof typeof ITEMS): ComponentChildren {
  const text = inWords(item, entry[item]);
  if (item === "position" && text) return entry.located?.text ?? `${text} (as typed, not plotted)`;
  const dials = item === "telephone" && /^\+?[\d -]{3,}$/.test(text);
  return dials ? <a href={`tel:${text.replace(/[ -]/g, "")}`}>{text}</a> : text;
}

/** An installation's summary sheet, a ship's cooperation plan, or any other entry in full. */
export function Particulars({ entry }: { entry: Registered }) {
  const { kind, owner, checked } = entry;
  return (
    <>
      <Staleness entry={entry} />
      {entry.exercise_due && (
        <p>
          {entry.exercised_at ? `Last exercised on ${day(entry.exercised_at)}.` : "No exercise is recorded."}{" "}
          {needsExercise(entry) && <Badge tone="warning">No exercise for a year</Badge>}
        </p>
      )}
      <Facts facts={KINDS[kind].items.map((item) => [ITEMS[item].label, shown(entry, item)])} />
      <p class="muted">
        Checked by {checked.by} on {day(checked.at)}.{owner && ` Only ${owner} can change it.`}
      </p>
    </>
  );
}
