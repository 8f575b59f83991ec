import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Entry, NewEvent, Seat } from "../sync/index.ts";
import { Camera, mayHaveCamera } from "../tags/Camera.tsx";
import { printed, readCode } from "../tags/codes.ts";
import { TagNotice } from "../tags/TagNotice.tsx";
import { tie, untie } from "../tags/ties.ts";
import { tagOf } from "../tags/wearers.ts";
import { Button, Empty, List, Notice, toast, toastError, useForm } from "../ui/index.ts";
import { directoryOf } from "./directory.ts";
import { PersonRow } from "./PersonRow.tsx";
import { RegisterSheet } from "./RegisterSheet.tsx";
import type { Match } from "./search/index.ts";
import { ignoreSecondTap } from "./taps.ts";
import { type Found, whereabouts } from "./whereabouts.ts";

const MOST_RESULTS = 60;
// Two phone screens' worth. Each further row slows every keystroke on an old phone.
const FIRST_RESULTS = 6;
const FURTHER_RESULTS = 18;
const DOUBLE_TAP_MS = 600;

interface Props {
  seat: Seat;
  /**
   * The end of each row. Record them with `sighting(found, place)`, which goes through their tag if that
   * found them. `next` empties the box for the next person, and returns how to put the text back.
   */
  action?: (found: Found, next: () => () => void, match: Match["match"]) => ComponentChildren;
  /** Where the user stands; null is on board. Without it, nobody can be registered or tagged here. */
  place?: string | null;
  /** Stores what the finder itself records (a registration, a tie, a scan), with anything that the caller adds. */
  record?: (events: NewEvent[], person?: string) => Promise<Entry[]>;
  /** A further line for a row. */
  note?: (found: Found) => ComponentChildren;
  /** Makes each name a target. */
  onOpen?: (person: string) => void;
  /** Keeps what is typed through a reload, under this name. */
  draft?: string;
  /** For a finder in a sheet, over a page that has its own searchbox. */
  secondary?: boolean;
  autoFocus?: boolean;
  /** Shown while nothing is typed. */
  children?: ComponentChildren;
}

const wearersOf = (seat: Seat, code: string) =>
  tagOf(seat, code).people.flatMap((id) => whereabouts(seat, id) ?? []);

const nameKey = (person?: Found) =>
  person?.name
    .toLowerCase()
    .split(/[\s,.]+/)
    .sort()
    .join(" ");

/** Finds a person by name, id, cabin, date of birth or tag, with no link. */
export function PersonFinder(props: Props) {
  const { seat, action, place, onOpen, draft, secondary, autoFocus, children } = props;
  const form = useForm(draft ? `finder:${draft}` : null, {
    query: "",
    tying: "",
    // Those to whom that tag was tied by mistake.
    mistaken: [] as string[],
    registering: false,
  });
  const { query, tying, mistaken, registering } = form.values;
  const [scanning, setScanning] = useState(false);
  // The text for which more results were asked, and how many in all.
  const [widened, setWidened] = useState({ query: "", count: 0 });
  const emptied = useRef(0);
  const box = useRef<HTMLInputElement>(null);

  const directory = directoryOf(seat);
  const lacks = directory.lacks(query);
  const incomplete = lacks === "list" || directory.partial;
  const version = directory.version.value;
  // The last two say when the index has changed.
  const byName = useMemo(() => directory.search(query, MOST_RESULTS), [directory, query, version, lacks]);
  useEffect(() => directory.expect(query), [directory, query]);
  useEffect(() => void (autoFocus && box.current?.focus()), [autoFocus]);

  const typed = readCode(query);
  const code = typed?.sound ? typed.code : undefined;
  const wearers = code ? wearersOf(seat, code) : [];
  // A tag that two people claim cannot vouch for either, so they are recorded by name.
  const sole = wearers.length === 1;
  const results: { person: Found; match: Match["match"] }[] = wearers.length
    ? wearers.map((person) => ({
        person: { ...person, tag: sole ? code : undefined },
        match: sole ? "likely" : "possible",
      }))
    : byName.flatMap(({ id, match }) => {
        const person = whereabouts(seat, id);
        // A better match, or a namesake, may be among those still to come.
        return person ? { person, match: incomplete ? "possible" : match } : [];
      });

  const best = nameKey(results[0]?.person);
  const namesakes = results.filter(({ person }) => nameKey(person) === best).length;
  const asked = widened.query === query ? widened.count : 0;
  const shown = results.slice(0, Math.max(FIRST_RESULTS, namesakes, asked));

  const next = () => {
    // Saving takes a moment, in which the next name may have been begun.
    if (form.values.query === query) form.reset();
    // After a scan the next is a scan too, and a keyboard would be in its way.
    if (!code) box.current?.focus();
    emptied.current = performance.now();
    return () => form.set({ query: form.values.query || query });
  };
  const guard = (event: MouseEvent) => {
    if (event.timeStamp - emptied.current < DOUBLE_TAP_MS) ignoreSecondTap(event);
  };
  const store = async (events: NewEvent[], said: string, person?: string) => {
    const entries = await (props.record ? props.record(events, person) : seat.sendAll(events));
    toast(said, () => seat.undo(...entries.filter(({ type }) => type !== "place.added")));
  };
  const save = async (events: NewEvent[], said: string, person: string) => {
    const wrong = mistaken.filter((id) => id !== person);
    await store([...untie(tying, wrong), ...events], said, person);
    next();
  };
  const tieTo = (person: Found) =>
    save([tie(tying, person, place)], `Tag ${printed(tying)} tied to ${person.name}`, person.id);
  const recordTag = async (tag: string) => {
    const label = `Tag ${printed(tag)} recorded here`;
    if (place !== undefined) await store([{ type: "tag.seen", data: { tag, place }, label }], label);
  };
  const scanned = (tag: string) => {
    setScanning(false);
    form.set({ query: printed(tag) });
    // There is no name to confirm, and the queue moves on.
    if (!wearersOf(seat, tag).length) recordTag(tag).catch(toastError);
  };
  const startTying = () => {
    form.set({ tying: code, mistaken: wearers.map(({ id }) => id), query: "" });
    box.current?.focus();
  };

  return (
    <div class="stack" onClickCapture={guard}>
      {tying && (
        <Notice title={`Who wears tag ${printed(tying)}?`} action={<Button onClick={next}>Cancel</Button>} />
      )}
      <div class="finder-box">
        <input
          ref={box}
          {...(secondary ? { type: "text" } : { type: "search", role: "searchbox" })}
          aria-label="Name, cabin, id or tag"
          placeholder="Name or tag"
          autocomplete="off"
          autocapitalize="none"
          autocorrect="off"
          spellcheck={false}
          enterkeyhint="search"
          maxLength={200}
          value={query}
          onInput={(event) => form.set({ query: event.currentTarget.value })}
        />
        {mayHaveCamera() && !tying && (
          <Button icon="qr" aria-label="Scan a tag" onClick={() => setScanning(true)}>
            Scan
          </Button>
        )}
      </div>
      {lacks === "scripts_failed" ? (
        <Notice tone="warning">Names in other scripts may be missed until the link is back.</Notice>
      ) : (
        lacks && query && <Notice>Still reading the list. Some names may be missing.</Notice>
      )}
      {incomplete && !lacks && query && (
        <Notice tone="warning">This device does not have the whole list. They may still be on it.</Notice>
      )}
      {namesakes > 1 && (
        <Notice tone="warning" title={`${namesakes} people have this name`}>
          Ask for a detail below.
        </Notice>
      )}
      {code && !sole && !tying && (
        <TagNotice
          seat={seat}
          code={code}
          wearers={wearers.length}
          place={place}
          onRecord={() => recordTag(code)}
          onTie={startTying}
        />
      )}
      <List
        items={shown}
        label="Results"
        class="list finder-results"
        pageSize={MOST_RESULTS}
        data-query={lacks ? undefined : query}
      >
        {({ person, match }) => (
          <PersonRow
            key={person.id}
            seat={seat}
            person={person}
            match={match}
            note={props.note?.(person)}
            onOpen={tying ? undefined : onOpen}
          >
            {tying ? <Button onClick={() => tieTo(person)}>Tie tag</Button> : action?.(person, next, match)}
          </PersonRow>
        )}
      </List>
      {shown.length < results.length && (
        <Button onClick={() => setWidened({ query, count: shown.length + FURTHER_RESULTS })}>
          Show more
        </Button>
      )}
      {query.trim().length > 1 && !results.length && !code && !lacks && !incomplete && (
        <Empty>
          {typed
            ? "That tag code has a mistake. Check each character."
            : "Nobody found. Try only the surname."}
        </Empty>
      )}
      {sole && !tying && (
        <Button kind="quiet" onClick={startTying}>
          Someone else wears this tag
        </Button>
      )}
      {place !== undefined && !code && (
        <Button icon="plus" onClick={() => form.set({ registering: true })}>
          {directory.partial ? "Register someone without the list" : "Register someone on no list"}
        </Button>
      )}
      {!query && !tying && children}
      {registering && place !== undefined && (
        <RegisterSheet
          name={typed ? "" : query.trim().replace(/(^|\s)\p{Ll}/gu, (first) => first.toUpperCase())}
          place={place}
          tag={tying || undefined}
          onSave={(events, person, name) => save(events, `${name} registered`, person)}
          onClose={() => form.set({ registering: false })}
        />
      )}
      {scanning && <Camera onCode={scanned} onClose={() => setScanning(false)} />}
    </div>
  );
}
