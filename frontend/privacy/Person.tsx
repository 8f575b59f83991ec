import { useState } from "preact/hooks";
import type { PanelProps } from "../shell/index.ts";
import { requestAs, type Schemas } from "../sync/index.ts";
import { Actions, Button, Empty, Form, plural, TextField, toast, useForm } from "../ui/index.ts";
import { Erasure } from "./Erasure.tsx";

type Match = Schemas["PersonMatches"]["matches"][number];

interface Found {
  query: { name: string; also: string[] };
  matches: Match[];
}

const ROUTE = "admin/personal-data/";
const CAPACITIES: Record<Match["capacity"], string> = {
  listed: "On a list",
  registered: "Registered",
  patient: "Patient",
  asked_for: "Asked for by a caller",
  member: "Team member",
  named: "Named in entries",
};

function described({ capacity, detail, found_in }: Match): string {
  const where =
    found_in.length > 2
      ? plural(found_in.length, "incident or desk", "incidents and desks")
      : found_in.join("; ");
  return [CAPACITIES[capacity], detail, where].filter(Boolean).join(" · ");
}

function save(data: unknown): void {
  const file = new Blob([JSON.stringify(data, null, 2)], { type: "application/json" });
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: "personal-data.json" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function Matches({ admin, query, matches, onErased }: Found & { admin: string; onErased: () => void }) {
  // Namesakes are never taken for one person unless the administrator says so.
  const single = matches.filter(({ capacity }) => capacity !== "named").length < 2;
  const [chosen, setChosen] = useState(single ? matches.map(({ id }) => id) : []);
  const [erasing, setErasing] = useState(false);
  const body = { ...query, matches: chosen };
  const toggle = (id: string) =>
    setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  const copy = async () => {
    save(await requestAs(admin, `${ROUTE}export/`, { body }));
    toast("Saved. Read it before you hand it over.");
  };
  if (!matches.length) return <Empty>Nothing is held under this name.</Empty>;
  return (
    <>
      <fieldset class="field">
        <legend>Which of these are that person?</legend>
        {matches.map((match) => (
          <label key={match.id} class="option">
            <input type="checkbox" checked={chosen.includes(match.id)} onChange={() => toggle(match.id)} />
            <span class="item-text">
              <span class="item-title">{match.name}</span> <span class="item-detail">{described(match)}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {erasing && (
        <Erasure
          admin={admin}
          title={`Erase ${query.name}`}
          route={`${ROUTE}erase/`}
          body={body}
          onClose={(erased) => (erased ? onErased() : setErasing(false))}
        />
      )}
      {chosen.length > 0 && (
        <Actions>
          <Button onClick={() => setErasing(true)}>Erase</Button>
          <Button kind="primary" onClick={copy}>
            Save a copy
          </Button>
        </Actions>
      )}
    </>
  );
}

export default function Person({ identity }: PanelProps) {
  // It has no draft, which would leave the name on this device.
  const form = useForm(null, { name: "", also: "" });
  const [found, setFound] = useState<Found>();
  const find = async ({ name, also }: typeof form.values) => {
    const query = { name: name.trim(), also: also.split(";").flatMap((each) => each.trim() || []) };
    setFound(undefined);
    const { matches } = await requestAs<Schemas["PersonMatches"]>(identity.id, `${ROUTE}find/`, {
      body: query,
    });
    setFound({ query, matches });
  };
  return (
    <>
      <Form form={form} submit="Find" inline onSubmit={find}>
        <TextField field={form.field("name")} label="Their name" maxLength={200} required />
        <TextField
          field={form.field("also")}
          label="Other spellings or numbers (optional)"
          hint="With ; between them."
          maxLength={1000}
        />
      </Form>
      {found && <Matches admin={identity.id} {...found} onErased={() => setFound(undefined)} />}
    </>
  );
}
