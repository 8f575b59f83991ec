import { useState } from "preact/hooks";
import { plural, Select } from "../ui/index.ts";
import type { Mapping, Preview } from "./usePreview.ts";

interface Props {
  preview: Preview;
  mapping: Mapping;
  onChange: (mapping: Mapping) => void;
}

/** What each column was taken for. It starts open only when the user has to point to the names. */
export function Columns({ preview: { tables, fields, people }, mapping, onChange }: Props) {
  const [open, setOpen] = useState(!people);
  const options = Object.entries(fields).map(([value, label]) => ({ value, label }));
  const used = tables.flatMap(({ columns }) => columns.map(({ field }) => field));
  const understood = [...new Set(used)].filter((field) => field !== "other" && field !== "ignore");

  const correct = (key: string, index: number, field: string | null) => {
    const { [index]: _, ...others } = mapping[key] ?? {};
    onChange({ ...mapping, [key]: field ? { ...others, [index]: field } : others });
  };
  return (
    <details class="list-columns" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>Columns</b> <span class="muted">{understood.map((field) => fields[field]).join(", ")}</span>
      </summary>
      {open &&
        tables.map(({ key, title, columns, people }, place) => (
          <div key={key} class="stack">
            {tables.length > 1 && (
              <h2>
                {title || `Table ${place + 1}`}: {plural(people, "person", "people")}
              </h2>
            )}
            <div class="columns">
              {columns.map(({ index, heading, field, samples }) => (
                <Select
                  key={index}
                  field={{
                    name: `${key}:${index}`,
                    value: mapping[key]?.[index] ?? field,
                    set: (chosen) => correct(key, index, chosen),
                  }}
                  label={heading}
                  hint={samples.join(" · ") || "Empty"}
                  options={options}
                  none="As first read"
                />
              ))}
            </div>
          </div>
        ))}
    </details>
  );
}
