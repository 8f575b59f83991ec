import { useState } from "preact/hooks";
import { type Records, type Schemas, type Seat, uuid } from "../sync/index.ts";
import {
  Button,
  Card,
  Checkbox,
  type Errors,
  type Field,
  Form,
  type FormState,
  NumberField,
  Select,
  TextField,
  useForm,
} from "../ui/index.ts";
import { unitsOf } from "../units/units.ts";
import { Offers } from "./Offers.tsx";
import { Folded, useTop } from "./parts.tsx";
import { canSearch, type Searcher, searcherOf, typedSearcher } from "./searchers.ts";
import {
  type Division,
  type DivisionQuestion,
  optionsOf,
  PATTERNS,
  PLATFORMS,
  TARGETS,
  type Target,
} from "./words.ts";

interface Values {
  target: Target | null;
  visibility: number | null;
  sea_metres: number | null;
  wind_knots: number | null;
  aim: number | null;
  night: boolean;
  flotation: boolean;
  units: Searcher[];
}

function SearcherFields({ form, unit }: { form: FormState<Values>; unit: Searcher }) {
  const { units, night } = form.values;
  const field = <Name extends keyof Searcher>(name: Name): Field<Searcher[Name]> => {
    const path = `${unit.key}.${name}`;
    return {
      name: path,
      value: unit[name],
      error: form.field(path as keyof Values).error,
      set(value) {
        form.setErrors({});
        form.set({ units: units.map((each) => (each === unit ? { ...unit, [name]: value } : each)) });
      },
    };
  };
  return (
    <fieldset class="stack search-unit" aria-label={unit.typed ? "Another unit" : unit.name}>
      {unit.typed && <TextField field={field("name")} label="Unit's name" maxLength={200} required />}
      <Select field={field("platform")} label="Searches as" options={optionsOf(PLATFORMS)} required />
      <Select field={field("pattern")} label="Pattern" options={optionsOf(PATTERNS)} required />
      <div class="search-pair">
        <NumberField field={field("speed_knots")} label="Speed (knots)" min={1} max={300} decimal required />
        <NumberField field={field("hours")} label="Hours on scene" min={0.1} max={48} decimal required />
        <NumberField
          field={field("sweep_width")}
          label={night ? "Sweep width (NM)" : "Own sweep width (NM), if any"}
          max={50}
          decimal
          required={night}
        />
        <Checkbox field={field("tired")} label="Tired crew" />
      </div>
    </fieldset>
  );
}

export function DivideForm({ seat, id, search }: { seat: Seat; id: string; search: Records["search"] }) {
  const form = useForm<Values>(`search:divide:${search.plan}`, {
    target: search.target as Target,
    visibility: null,
    sea_metres: null,
    wind_knots: search.wind.knots,
    aim: 79,
    night: false,
    flotation: false,
    units: [],
  });
  const [offer, setOffer] = useState<{ question: DivisionQuestion; divisions: Division[] }>();
  useTop(offer);
  const { field, values } = form;
  const { units } = values;
  if (offer)
    return (
      <Offers seat={seat} id={id} {...offer} onBack={() => setOffer(undefined)} onAssigned={form.reset} />
    );

  const ask = async (told: Values) => {
    const question = { ...told, plan: search.plan } as DivisionQuestion;
    const answer = await seat.request<Schemas["Divisions"]>(`searches/${id}/division/`, { body: question });
    setOffer({ question, divisions: answer.divisions });
  };
  const check = (): Errors<Values> => ({ units: !units.length && "Choose at least one unit." });
  const without = (key: string) => form.set({ units: units.filter((each) => each.key !== key) });
  // One that was ticked stays in view, whatever has become of it since.
  const known = unitsOf(seat).filter((unit) => canSearch(unit) || units.some(({ key }) => key === unit.id));
  return (
    // The draft outlives this step, since the planner may come back to it.
    <Form form={{ ...form, reset() {} }} submit="Show what they can do" check={check} onSubmit={ask}>
      <div class="columns">
        <Card title="On scene">
          <Select field={field("target")} label="Size of the object" options={optionsOf(TARGETS)} required />
          <div class="search-pair">
            <NumberField field={field("visibility")} label="Visibility (NM)" max={100} decimal required />
            <NumberField field={field("sea_metres")} label="Sea (metres)" max={30} decimal required />
          </div>
          {values.target === "person" && (
            <Checkbox field={field("flotation")} label="Known to wear a lifejacket" />
          )}
          <Checkbox field={field("night")} label="At night" />
          <Folded
            title={`Wind ${values.wind_knots ?? "?"} knots, aim ${values.aim ?? "?"}% detection`}
            open={!!(field("wind_knots").error || field("aim").error)}
          >
            <div class="search-pair">
              <NumberField field={field("wind_knots")} label="Wind (knots)" max={120} decimal required />
              <NumberField field={field("aim")} label="Aim (% detection)" min={10} max={99} required />
            </div>
          </Folded>
        </Card>
        <Card title="Units">
          {known.map((unit) => {
            const chosen = units.find(({ key }) => key === unit.id);
            const set = (on: boolean) =>
              on
                ? form.set({ units: [...units, searcherOf(unit, search.asked.datum_at)] })
                : without(unit.id);
            return (
              <div key={unit.id} class="stack">
                <Checkbox field={{ name: unit.id, value: !!chosen, set }} label={unit.name} />
                {chosen && <SearcherFields form={form} unit={chosen} />}
              </div>
            );
          })}
          {units
            .filter(({ key }) => !known.some((unit) => unit.id === key))
            .map((unit) => (
              <div key={unit.key} class="stack">
                <SearcherFields form={form} unit={unit} />
                <Button kind="quiet" onClick={() => without(unit.key)}>
                  Leave {unit.name || "this unit"} out
                </Button>
              </div>
            ))}
          <Button icon="plus" onClick={() => form.set({ units: [...units, typedSearcher(uuid())] })}>
            Another unit
          </Button>
        </Card>
      </div>
    </Form>
  );
}
