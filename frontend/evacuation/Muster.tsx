import { verbatim } from "../language/texts.ts";
import type { ScreenProps } from "../shell/index.ts";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Button, Form, Notice, number, plural, Stepper, Time, type Tone, useForm } from "../ui/index.ts";
import { madeAt, save } from "./entries.ts";
import { MOST } from "./fields.tsx";
import { sameName } from "./names.ts";
import { evacuated, isBoarding, tripsOf } from "./trips.ts";

const FIGURES = ["mustered", "missing", "injured"] as const;
type Figures = Record<"aboard" | (typeof FIGURES)[number], number | null>;

/** Everyone who uses this screen passes on the casualty's own count, so their reports are one source's. */
const SOURCE = verbatim("the muster");

function standing(seat: Seat) {
  const counts = seat.pending("muster.reported");
  const reports = seat.pending("pob.reported");
  const muster = Object.assign({}, seat.get("muster"), ...counts.map(({ data }) => data));
  const own = seat.get("pob")?.figures.find(({ source }) => sameName(source, SOURCE));
  const aboard = reports.at(-1)?.data.count ?? own?.lowered_to ?? own?.count ?? seat.get("tally")?.expected;
  const figures: Figures = {
    aboard: aboard ?? null,
    mustered: muster.mustered ?? null,
    missing: muster.missing ?? null,
    injured: muster.injured ?? null,
  };
  const last = counts.at(-1);
  return { figures, at: last ? madeAt(last) : seat.get("muster")?.at, unsent: !!last || reports.length > 0 };
}

function balance({ aboard, mustered, missing }: Figures, gone: number): [Tone, string] {
  const gap = aboard === null || mustered === null ? null : aboard - gone - mustered - (missing ?? 0);
  if (gap) {
    const words = gap > 0 ? `${number(gap)} still to count` : `${number(-gap)} more than on board`;
    return [missing ? "danger" : "warning", words];
  }
  if (missing) return ["danger", `${plural(missing, "person", "people")} missing`];
  return gap === 0 ? ["good", "The muster adds up"] : ["neutral", "Enter what you know"];
}

/** A muster from before the last departure holds people who have gone, which is no miscount. */
const overtaken = (seat: Seat, at?: string): boolean =>
  !!at &&
  tripsOf(seat).some(({ steps }) =>
    steps.some(
      (step) =>
        isBoarding(step) && step.kind !== "took" && !step.place && Date.parse(step.at) > Date.parse(at),
    ),
  );

export default function Muster({ seat }: ScreenProps) {
  const { figures, at, unsent } = standing(seat);
  const form = useForm("muster", figures);
  const { values, changed } = form;
  const expected = seat.get("tally")?.expected ?? 0;
  const gone = evacuated(seat);
  const old = !Object.keys(changed).length && !values.missing && overtaken(seat, at);
  const [tone, title]: [Tone, string] = old
    ? ["warning", "People have left: count again"]
    : balance(values, gone);

  const submit = () => {
    // Only what was touched: an old muster sent again would pass for a fresh one.
    const fresh = FIGURES.filter((name) => typeof changed[name] === "number");
    const events: NewEvent[] = [];
    if (typeof changed.aboard === "number") {
      const data = { count: changed.aboard, source: SOURCE };
      events.push({ type: "pob.reported", data, label: `${number(changed.aboard)} on board` });
    }
    if (fresh.length) {
      const data = Object.fromEntries(fresh.map((name) => [name, values[name]]));
      const label = `Muster: ${fresh.map((name) => `${values[name]} ${name}`).join(", ")}`;
      events.push({ type: "muster.reported", data, label });
    }
    if (!events.length) throw new Error("Enter a figure, or change one.");
    return save(seat, "Muster saved", events);
  };
  const again = () =>
    save(seat, "Muster saved", [{ type: "muster.reported", data: { mustered: figures.mustered ?? 0 } }]);

  return (
    <Form form={form} submit="Save muster" onSubmit={submit}>
      {/* Always there and always two lines, so that the steppers never move under a thumb. */}
      <Notice tone={tone} title={title}>
        {unsent ? (
          "Not sent yet"
        ) : at ? (
          <>
            Last counted <Time at={at} />
          </>
        ) : (
          "No muster saved yet"
        )}
      </Notice>
      <div class="columns">
        <div class="stack">
          <Stepper
            field={form.field("aboard")}
            label={gone ? "Persons on board at the start" : "Persons on board"}
            max={MOST}
          />
          {gone > 0 && <p class="hint">{number(gone)} evacuated since.</p>}
          {(values.aboard ?? expected) < expected && !seat.has("smc") && (
            <p class="hint">{number(expected)} stay expected until the coordinator confirms.</p>
          )}
        </div>
        <Stepper field={form.field("mustered")} label="Mustered" max={MOST} />
        <Stepper field={form.field("missing")} label="Missing" max={MOST} />
        <div class="stack">
          <Stepper field={form.field("injured")} label="Injured" max={MOST} />
          <p class="hint">Count the injured as mustered too.</p>
        </div>
      </div>
      {figures.mustered !== null && !Object.keys(changed).length && (
        <Button onClick={again}>Counted again: still {number(figures.mustered)}</Button>
      )}
    </Form>
  );
}
