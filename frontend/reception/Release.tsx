import { useState } from "preact/hooks";
import type { Whereabouts } from "../accountability/whereabouts.ts";
import { type NewEvent, type Seat, serverTime } from "../sync/index.ts";
import {
  Button,
  Card,
  Checkbox,
  Choice,
  Facts,
  Form,
  Notice,
  plural,
  Sheet,
  TextField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";
import { needWords, openSteps, releaseOf, stayOf, stepsAt } from "./stays.ts";

interface Props {
  seat: Seat;
  person: Whereabouts;
  /** Those whom they came with. */
  party: Whereabouts[];
}

const TRAVEL = ["Arranged transport", "Collected", "Own way"].map((value) => ({ value, label: value }));
const ADULT_AGE = 18;

const stepsLeft = (seat: Seat, { id, seen }: Whereabouts) =>
  openSteps(stayOf(seat, id), stepsAt(seat, seen?.place));

function isChild({ born }: Whereabouts): boolean {
  const adult = new Date(born ?? "");
  return adult.setUTCFullYear(adult.getUTCFullYear() + ADULT_AGE) > serverTime();
}

/** What to settle before they go. None of it stops a release. */
function doubts(seat: Seat, person: Whereabouts, withAnAdult: boolean): string[] {
  return [
    ...stepsLeft(seat, person).map((step) => `${step} is not done`),
    ...stayOf(seat, person.id).needs.map((need) => `Need not met (${needWords(need)})`),
    ...(person.status === "unidentified" ? ["Not yet identified"] : []),
    ...(isChild(person) && !withAnAdult ? [`Under ${ADULT_AGE}: note who is taking them`] : []),
  ];
}

function ReleaseSheet({ seat, person, party, onClose }: Props & { onClose: () => void }) {
  const form = useForm(`release:${person.id}`, {
    travel: null as string | null,
    destination: "",
    contact: "",
    together: [] as string[],
  });
  const { together } = form.values;
  const here = party.filter(
    (other) => other.seen?.place && other.seen.place === person.seen?.place && !releaseOf(seat, other),
  );
  const leaving = [person, ...here.filter(({ id }) => together.includes(id))];
  const withAnAdult = leaving.some((each) => !isChild(each) && each.status !== "unidentified");
  const warnings = leaving.flatMap((each) =>
    doubts(seat, each, withAnAdult).map((doubt) => (leaving.length > 1 ? `${each.name}: ${doubt}` : doubt)),
  );
  const who = leaving.length > 1 ? plural(leaving.length, "person", "people") : person.name;

  const release = async ({ travel, destination, contact }: typeof form.values) => {
    const onward = { travel: travel ?? "", destination, contact };
    const entries = await seat.sendAll(
      leaving.map(
        (each): NewEvent => ({
          type: "person.released",
          data: { person: each.id, place: each.seen?.place, ...onward, open_steps: stepsLeft(seat, each) },
          label: `Released: ${each.name}`,
        }),
      ),
    );
    toast(`${who} released`, () => seat.undo(...entries));
    onClose();
  };
  const toggle = (id: string, on: boolean) =>
    form.set({ together: on ? [...together, id] : together.filter((other) => other !== id) });

  return (
    <Sheet title={`Release ${person.name}`} onClose={onClose}>
      <Form form={form} submit={warnings.length ? "Release anyway" : "Release"} onSubmit={release}>
        {warnings.length > 0 && (
          <Notice tone="warning" title="Before they go">
            {warnings.map((warning) => (
              <p key={warning}>{warning}</p>
            ))}
          </Notice>
        )}
        <Choice field={form.field("travel")} label="Onward travel" options={TRAVEL} compact required />
        <TextField field={form.field("destination")} label="Going to" maxLength={300} />
        <TextField
          field={form.field("contact")}
          label="Contact"
          hint="A number that will reach them, and whose it is."
          maxLength={300}
        />
        {here.length > 0 && (
          <fieldset class="field">
            <legend>Leaving with them</legend>
            {here.map(({ id, name }) => (
              <Checkbox
                key={id}
                label={name}
                field={{ name: id, value: together.includes(id), set: (on) => toggle(id, on) }}
              />
            ))}
          </fieldset>
        )}
      </Form>
    </Sheet>
  );
}

export function Release(props: Props) {
  const [releasing, setReleasing] = useState(false);
  const release = releaseOf(props.seat, props.person);
  if (release) {
    return (
      <Card title="Released">
        <Facts
          facts={[
            ["When", `${utc(release.at)}, by ${release.by}`],
            ["Onward travel", release.travel],
            ["Going to", release.destination],
            ["Contact", release.contact || "None given"],
            ["Not done", release.open_steps?.join(", ")],
          ]}
        />
      </Card>
    );
  }
  return (
    <>
      <Button icon="home" onClick={() => setReleasing(true)}>
        Release…
      </Button>
      {releasing && <ReleaseSheet {...props} onClose={() => setReleasing(false)} />}
    </>
  );
}
