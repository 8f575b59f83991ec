import { useEffect, useState } from "preact/hooks";
import { type Schemas, type Seat, uuid } from "../sync/index.ts";
import { Button, Choice, Form, Notice, plural, TextField, toast, useForm, Working } from "../ui/index.ts";
import { Columns } from "./Columns.tsx";
import { Counts, Differences } from "./Differences.tsx";
import { formOf, type Mapping, type Preview, usePreview } from "./usePreview.ts";

interface Props {
  seat: Seat;
  file: File;
  onStored: () => void;
  onCancel: () => void;
}

const DATE_ORDERS = [
  { value: "day", label: "3 April" },
  { value: "month", label: "March 4" },
] as const;

const squash = (name: string) => name.toLowerCase().replace(/[\p{Z}\p{P}]/gu, "");

function submitWords(preview: Preview, isNew: boolean): string {
  if (!preview.people) return "Add people";
  if (preview.stores_nothing) return "Close";
  return isNew ? `Add ${plural(preview.people, "person", "people")}` : "Update the list";
}

/** What was read from a file and what it would change, to be corrected and confirmed. */
export function Review({ seat, file, onStored, onCancel }: Props) {
  // As they were at the start: an upload whose reply was lost must be able to go again under its name.
  const [existing] = useState(() => seat.all("list").map(({ data }) => data.name));
  // No list has this name, so the file is previewed as a new one while its own name is still being typed.
  const [fresh] = useState(uuid);
  const [mapping, setMapping] = useState<Mapping>({});
  const form = useForm(null, {
    list: fresh as string | null,
    name: existing.length ? "" : "Persons on board",
    dates: null as "day" | "month" | null,
  });
  const { list, name, dates } = form.values;
  const isNew = list === fresh;
  const reading = { list: list ?? fresh, mapping, dayFirst: dates && dates === "day" };
  const { preview, failure, stale, retry } = usePreview(seat, file, reading);

  const resembles = preview?.resembles;
  useEffect(() => {
    if (resembles && existing.includes(resembles) && !form.changed.list) form.set({ list: resembles });
  }, [resembles]);

  const confirm = async () => {
    if (stale || failure) throw new Error("The file has not been read with your changes yet.");
    if (!preview?.people) throw new Error("Nobody was read. Under Columns, choose the one with the names.");
    if (preview.stores_nothing) return onCancel();
    const body = formOf(file, isNew ? { ...reading, list: name.trim() } : reading);
    const { upload, ...done } = await seat.request<Schemas["Uploaded"]>("manifest/", { body });
    if (!upload) toast(`${done.list} is stored already`);
    else {
      const undo = () => seat.strike(upload, "Undone by its author");
      toast(`${done.list}: ${plural(done.added, "person", "people")} added`, undo);
    }
    onStored();
  };
  const taken = isNew && existing.some((other) => squash(other) === squash(name));

  return (
    <>
      <div class="list-file">
        <b>{file.name}</b>
        <Button kind="quiet" onClick={onCancel}>
          Cancel
        </Button>
      </div>
      {failure && (
        <div role="alert">
          <Notice
            tone={failure.ofLink ? "warning" : "danger"}
            title="Nothing is stored yet"
            action={failure.ofLink && <Button onClick={retry}>Try again</Button>}
          >
            {failure.message}
          </Notice>
        </div>
      )}
      {!preview && !failure && <Working>Reading…</Working>}
      {preview && (
        <Form
          form={form}
          submit={stale ? "Reading…" : submitWords(preview, isNew)}
          check={() => ({ name: taken && "A list has this name. Choose it above, or give another name." })}
          onSubmit={confirm}
        >
          <Counts preview={preview} isNew={isNew} />
          {preview.warnings.length > 0 && (
            <Notice tone="warning" title="Check these">
              <ul class="list-warnings">
                {preview.warnings.map((warning) => (
                  <li key={warning}>{warning}</li>
                ))}
              </ul>
            </Notice>
          )}
          {(preview.ambiguous_dates || dates) && (
            <Choice
              field={form.field("dates")}
              label="In this file, what does 03/04 mean?"
              hint="If you do not know, these dates of birth are left empty."
              options={DATE_ORDERS}
              compact
            />
          )}
          {existing.length > 0 && (
            <Choice
              field={form.field("list")}
              label="Which list is this?"
              options={[
                ...existing.map((value) => ({ value, label: `A new version of ${value}` })),
                { value: fresh, label: "A separate list", hint: "Other people, who add to the total" },
              ]}
            />
          )}
          {isNew && !preview.stores_nothing && (
            <TextField
              field={form.field("name")}
              label="Name of the list"
              suggestions={["Crew", "Passengers", "Visitors"]}
              maxLength={100}
              required
            />
          )}
          <Columns preview={preview} mapping={mapping} onChange={setMapping} />
          <Differences preview={preview} isNew={isNew} />
        </Form>
      )}
    </>
  );
}
