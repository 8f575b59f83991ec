import type { Seat } from "../../sync/index.ts";
import { Form, Sheet, TextField, useForm } from "../../ui/index.ts";
import { save } from "../entries.ts";
import { KindField } from "../fields.tsx";
import { type Craft, craftCalled } from "../fleet.ts";

interface Props {
  seat: Seat;
  /** Left out to add one. */
  craft?: Craft;
  onSaved?: (name: string) => void;
  onClose: () => void;
}

export function DetailsSheet({ seat, craft, onSaved, onClose }: Props) {
  const form = useForm(`craft:details:${craft?.name ?? ""}`, {
    name: craft?.name ?? "",
    kind: craft?.kind ?? null,
    contact: craft?.contact ?? "",
  });
  const submit = async (values: typeof form.values) => {
    const { name } = craftCalled(seat, values.name.trim());
    const data = { craft: name, kind: values.kind ?? undefined, contact: form.changed.contact?.trim() };
    await save(seat, craft ? `Details of ${name} saved` : `Added ${name}`, [
      { type: "craft.described", data },
    ]);
    onClose();
    onSaved?.(name);
  };
  return (
    <Sheet title={craft?.name ?? "Add a craft"} onClose={onClose}>
      <Form form={form} submit={craft ? "Save details" : "Add craft"} onSubmit={submit}>
        {!craft && (
          <TextField
            field={form.field("name")}
            label="Name or call sign"
            maxLength={100}
            required
            autoFocus
          />
        )}
        <KindField field={form.field("kind")} required />
        <TextField
          field={form.field("contact")}
          label="Contact (optional)"
          hint="Radio channel, telephone or skipper."
          maxLength={200}
        />
      </Form>
    </Sheet>
  );
}
