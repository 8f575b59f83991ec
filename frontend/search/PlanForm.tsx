import { useMemo } from "preact/hooks";
import { PositionField } from "../positions/index.ts";
import { hrefFor, incidentOf, navigate } from "../shell/index.ts";
import { type Records, type Seat, uuid } from "../sync/index.ts";
import { Card, Checkbox, Form, LongTextField, NumberField, Select, TimeField, useForm } from "../ui/index.ts";
import { days, firstOnScene, problems, questionOf, type Values, valuesOf } from "./asking.ts";
import { Folded } from "./parts.tsx";
import { OBJECTS, optionsOf } from "./words.ts";

const FIXES = [
  { value: "0.1", label: "GPS (0.1 NM)" },
  { value: "1", label: "Radar or by eye (1 NM)" },
  { value: "2", label: "Celestial (2 NM)" },
  { value: "4", label: "Radio beacon (4 NM)" },
  { value: "5", label: "Not known: a ship, or an aircraft with its own navigation (5 NM)" },
  { value: "10", label: "Not known: another aircraft (10 NM)" },
  { value: "15", label: "Not known: a small craft (15 NM)" },
];
const RECKONERS = optionsOf({
  ship: "Ship (5%)",
  aircraft: "Aircraft (10%)",
  small_craft: "Small craft (15%)",
});

interface Props {
  seat: Seat;
  /** The search to plan again. Without it, this starts one. */
  id?: string;
  draft: string;
  known: Partial<Records["search"]["asked"]>;
}

export function PlanForm({ seat, id, draft, known }: Props) {
  // Kept across a retry, so that a lost reply does not start a second search.
  const [search, datum_at] = useMemo(() => [id ?? uuid(), firstOnScene(seat)], [seat, id, draft]);
  const form = useForm(`search:${draft}`, valuesOf({ ...known, datum_at }));
  const { values, field } = form;
  const plan = async (told: Values) => {
    await seat.request(`searches/${search}/plan/`, { body: questionOf(told) });
    navigate(hrefFor(seat, `search/${search}`), { replace: true });
  };
  const { weather } = incidentOf(seat).call;
  const other = values.fix && !FIXES.some(({ value }) => value === values.fix);
  const fixes = other && values.fix ? [...FIXES, { value: values.fix, label: `${values.fix} NM` }] : FIXES;
  const adjusted = [
    values.reckoned,
    values.craftError,
    values.leewayError,
    values.safetyFactor,
    values.multiplier,
  ];
  return (
    <Form form={form} submit="Work out the datum" check={problems} onSubmit={plan}>
      <div class="columns">
        <Card title="Last known">
          <Select field={field("object")} label="Looking for" options={optionsOf(OBJECTS)} required />
          <PositionField field={field("position")} label="Last known position" gps={false} required />
          <Select field={field("fix")} label="Position fixed by" options={fixes} required />
          <div class="search-pair">
            <TimeField field={field("start")} label="Last known time" required />
            <Select field={field("startDay")} label="Its day" none="Last 12 h" options={days(-14, 0)} />
            <TimeField field={field("datum")} label="Search starts" required />
            <Select field={field("datumDay")} label="Starting day" none="Nearest" options={days(-1, 2)} />
          </div>
        </Card>
        <Card title="Wind and current">
          {weather && <p class="muted">From the call: {weather}</p>}
          <div class="search-pair">
            <NumberField field={field("windFrom")} label="Wind from (°)" max={360} decimal />
            <NumberField field={field("windKnots")} label="Wind (knots)" max={120} decimal />
            <NumberField field={field("currentSet")} label="Current towards (°)" max={360} decimal />
            <NumberField field={field("currentKnots")} label="Current (knots)" max={15} decimal />
          </div>
          <LongTextField
            field={field("table")}
            label="Changes by the hour"
            hint="Type or paste a row for each: time, wind from, knots, current towards, knots. Such as 14:00 270 25 090 1.5. Tides count only if entered."
            maxLength={50_000}
          />
          <Checkbox field={field("forecast")} label="The wind is a forecast" />
          <Checkbox
            field={field("windCurrent")}
            label="Add wind-driven current"
            hint="For open sea, when the current above leaves it out."
          />
        </Card>
      </div>
      <Folded title="Errors, safety factor and leeway" open={adjusted.some((value) => value !== null)}>
        <p class="muted">Leave these blank for the usual figures.</p>
        <div class="search-pair">
          <NumberField
            field={field("reckoned")}
            label="Dead reckoning since the fix (NM)"
            max={2000}
            decimal
          />
          <Select field={field("reckonedBy")} label="Reckoned for" options={RECKONERS} />
          <NumberField
            field={field("craftError")}
            label="Searchers' error (NM)"
            min={0.01}
            max={20}
            decimal
          />
          <NumberField field={field("safetyFactor")} label="Safety factor" min={0.5} max={3} decimal />
          <NumberField field={field("multiplier")} label="Leeway for each knot of wind" max={0.15} decimal />
          <NumberField field={field("modifier")} label="Leeway added (knots)" min={-1} max={1} decimal />
          <NumberField field={field("divergence")} label="Divergence (°)" max={80} decimal />
          <NumberField field={field("leewayError")} label="Leeway error (knots)" min={0.01} max={2} decimal />
        </div>
      </Folded>
    </Form>
  );
}
