import { hrefFor, incidentOf, navigate } from "../shell/index.ts";
import { type NewEvent, recall, remember, type Seat, uuid } from "../sync/index.ts";
import { Checkbox, Choice, Form, LongTextField, Notice, TextField, useForm } from "../ui/index.ts";
import { CaseHead } from "./CaseRow.tsx";
import { type Case, hrefOf, record, step } from "./cases.ts";
import { NO_READINGS, Part, ReadingFields, readingsIn, TimescaleField, YesNo } from "./fields.tsx";
import { doubts, READINGS, spoken } from "./readings.ts";
import {
  CENTRE,
  CONDITION,
  CONSENTS,
  type Details,
  DOCTOR,
  entriesOf,
  INSTALLATION,
  optionsOf,
  PATIENT,
  REQUEST,
  RISKS,
  SATURATION,
  SPECIAL,
  shown,
  TIMESCALES,
} from "./words.ts";

const TEXTS = { ...PATIENT, ...CONDITION, ...REQUEST, ...INSTALLATION, ...DOCTOR };
type Text = keyof typeof TEXTS;

const LONG: Text[] = ["diagnosis", "signs", "history", "other"];
const FACILITIES = [
  "Accident and emergency",
  "Major trauma centre",
  "Head injury",
  "Spinal injury",
  "Cardiac",
  "Burns",
];
const HINTS: Partial<Record<Text, string>> = { name: "Never passed by radio." };

function table<K extends string, V>(labels: Record<K, string>, value: (name: K) => V): Record<K, V> {
  return Object.fromEntries(entriesOf(labels).map(([name]) => [name, value(name)])) as Record<K, V>;
}

function valuesOf({ patient, ...details }: Details) {
  const texts: Partial<Record<Text, string>> = { ...table(PATIENT, (name) => patient?.[name]), ...details };
  return {
    ...table(TEXTS, (name) => texts[name] ?? ""),
    ...table(RISKS, (name) => details[name] ?? null),
    ...table(CONSENTS, (name) => details[name] ?? null),
    ...table(SPECIAL, (name) => details[name] ?? false),
  };
}
type Values = ReturnType<typeof valuesOf>;

/** Only what differs, so that a medic and a doctor never undo each other's work. */
function changes(values: Values, stored: Values) {
  const differs = entriesOf<keyof Values, unknown>(stored).filter(([name, old]) => values[name] !== old);
  const changed = (wanted: boolean) =>
    Object.fromEntries(
      differs.flatMap(([name]) => (name in PATIENT === wanted ? [[name, values[name]]] : [])),
    );
  const { doctor, company, phone } = values;
  return {
    ...changed(false),
    ...(doctor !== stored.doctor && { doctor, company, phone }),
    ...(differs.some(([name]) => name in PATIENT) && { patient: changed(true) }),
  };
}

/** What this device knows already: the first call, and the doctor who is using it. */
function prefilled(seat: Seat, each: Case | undefined, request: boolean): Partial<Values> {
  const { installation = "", position = "", weather = "" } = incidentOf(seat).call;
  const { name = "", organisation } = seat.identity ?? {};
  const known = each?.clinical?.details;
  const own = {
    doctor: name,
    company: organisation?.name ?? "",
    phone: recall<string>(`phone:${seat.member}`) ?? "",
  };
  const signs = request && seat.has("doctor");
  return {
    ...(!each && { installation, position, weather }),
    ...(signs && own),
    ...(signs &&
      known?.doctor === name && { company: known.company ?? own.company, phone: known.phone ?? own.phone }),
  };
}

/** The whole of Appendix D. With `request`, it is the doctor's authorisation. */
export function CaseForm({ seat, each, request }: { seat: Seat; each?: Case; request: boolean }) {
  const stored = valuesOf(each?.clinical?.details ?? {});
  const form = useForm(`medevac:${each?.id ?? "new"}:${request ? "request" : "details"}`, {
    ...stored,
    ...prefilled(seat, each, request),
    ...NO_READINGS,
    treatment: "",
    timescale: each?.timescale ?? null,
    telephoned: false,
  });
  const { values } = form;
  const byDoctor = request && seat.has("doctor");
  const byTelephone = request && !byDoctor && seat.has(...CENTRE);

  const save = async () => {
    const id = each?.id ?? uuid();
    const [told, readings, text] = [changes(values, stored), readingsIn(values), values.treatment.trim()];
    const { timescale, doctor } = values;
    const events: NewEvent[] = [];
    if (request && timescale)
      events.push(
        step(id, "medevac.requested", { ...told, timescale, doctor }, TIMESCALES[timescale].toLowerCase()),
      );
    else if (!each || Object.keys(told).length) events.push(step(id, "medevac.reported", told, "details"));
    if (readings) events.push(step(id, "medevac.observed", readings, "observations"));
    if (text) events.push(step(id, "medevac.treated", { text }, "treatment"));
    if (values.telephoned)
      events.push(step(id, "medevac.called", { call: "rescue_centre" }, "rescue centre telephoned"));
    if (events.length) await record(seat, ...events);
    if (byDoctor) remember(`phone:${seat.member}`, values.phone);
    navigate(hrefOf(seat, id), { replace: true });
  };

  const text = (name: Text) => {
    const props = { field: form.field(name), label: TEXTS[name], hint: HINTS[name], maxLength: 10_000 };
    if (LONG.includes(name)) return <LongTextField key={name} {...props} rows={2} />;
    const suggestions = name === "facility" ? FACILITIES : name === "sex" ? ["Female", "Male"] : undefined;
    return (
      <TextField
        key={name}
        {...props}
        suggestions={suggestions}
        required={byTelephone && name === "doctor"}
      />
    );
  };
  const texts = (labels: Partial<typeof TEXTS>) => (Object.keys(labels) as Text[]).map(text);
  const part = (title: string, labels: object, summary?: string, open = false) => {
    const names = Object.keys(labels) as (keyof typeof values)[];
    const said = names.map((name) => values[name]).filter((value) => value && typeof value === "string");
    return {
      title,
      summary: summary ?? said.join(" · "),
      open: open || names.some((name) => name in form.changed),
    };
  };
  const latest = each?.clinical?.observations.at(-1);
  const risks = [
    ...entriesOf(RISKS).flatMap(([name, label]) =>
      values[name] === null ? [] : `${label}: ${shown(values[name])}`,
    ),
    ...entriesOf(SPECIAL).flatMap(([name, label]) => (values[name] ? label : [])),
  ];
  const consentOwed = !!values.altered_mental_status && !(values.stretcher_consent && values.cannula_consent);

  return (
    <>
      {each && <CaseHead each={each} />}
      <Form form={form} submit={byDoctor ? "Send request" : "Save"} check={doubts} onSubmit={save}>
        {byDoctor && (
          <>
            <Notice tone="warning" title="Telephone the rescue centre first">
              This form backs up the call. Only the timescale is needed.
            </Notice>
            <Checkbox field={form.field("telephoned")} label="I have telephoned them" />
          </>
        )}
        {byTelephone && texts({ doctor: "", phone: "" })}
        {request && <TimescaleField field={form.field("timescale")} label="Evacuation timescale" />}
        {request && values.in_saturation && <Notice tone="warning">{SATURATION}</Notice>}
        {text("diagnosis")}
        {request && text("facility")}
        <div>
          <Part {...part("Patient", PATIENT, undefined, !request && !stored.name)}>
            {text("name")}
            <div class="case-pairs">{(["age", "sex", "born", "nationality"] as const).map(text)}</div>
          </Part>
          <Part {...part("Signs and history", { signs: "", onset: "", mechanism: "", history: "" })}>
            {(["signs", "onset", "mechanism", "history"] as const).map(text)}
          </Part>
          <Part {...part("Observations", READINGS, latest && spoken(latest))}>
            <ReadingFields form={form} />
          </Part>
          <Part
            {...part(
              "Treatment",
              { treatment: "" },
              each?.clinical?.treatments.map((given) => given.text).join(" · "),
            )}
          >
            <LongTextField
              field={form.field("treatment")}
              label="Treatment given"
              rows={2}
              maxLength={10_000}
            />
          </Part>
          <Part {...part("Risks for the flight", { ...RISKS, ...SPECIAL }, risks.join(" · "), consentOwed)}>
            {entriesOf(RISKS).map(([name, label]) => (
              <YesNo key={name} field={form.field(name)} label={label} />
            ))}
            {values.altered_mental_status &&
              entriesOf(CONSENTS).map(([name, label]) => (
                <Choice
                  key={name}
                  field={form.field(name)}
                  label={label}
                  options={optionsOf({ yes: "Yes", no: "No", unable: "Unable" })}
                  compact
                />
              ))}
            {entriesOf(SPECIAL).map(([name, label]) => (
              <Checkbox key={name} field={form.field(name)} label={label} />
            ))}
          </Part>
          <Part {...part("Installation", INSTALLATION)}>{texts(INSTALLATION)}</Part>
          <Part {...part("Doctor", byTelephone ? { company: "", case_number: "" } : DOCTOR)}>
            {texts(byTelephone ? { company: "", case_number: "" } : DOCTOR)}
          </Part>
          <Part {...part("Other information", { other: "" })}>{text("other")}</Part>
        </div>
        <a class="button quiet" href={each ? hrefOf(seat, each.id) : hrefFor(seat, "medevac/all")}>
          Back, keeping this draft
        </a>
      </Form>
    </>
  );
}
