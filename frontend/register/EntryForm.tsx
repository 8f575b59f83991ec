import { sameName } from "../evacuation/names.ts";
import { PositionField } from "../positions/index.ts";
import { type Seat, uuid } from "../sync/index.ts";
import {
  type Field,
  Form,
  LongTextField,
  NumberField,
  Select,
  Sheet,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { entriesOf, type Registered } from "./entries.ts";
import { ITEMS, type ItemName, KINDS, type RegisterKind, UNIT_KINDS, type UnitKind } from "./kinds.ts";

type Value = string | number | null;

function ItemField({ item, field }: { item: ItemName; field: Field<Value> }) {
  const { label, hint, figure, limit = 200 } = ITEMS[item];
  const text = { label, hint, field: field as Field<string>, maxLength: limit };
  if (item === "position") return <PositionField {...text} />;
  if (item === "unit_kind")
    return <Select label={label} field={field as Field<UnitKind | null>} options={UNIT_KINDS} required />;
  if (!figure) return limit > 300 ? <LongTextField {...text} rows={2} /> : <TextField {...text} />;
  return (
    <NumberField
      label={label}
      hint={hint}
      field={field as Field<number | null>}
      max={limit}
      decimal={figure === "decimal"}
    />
  );
}

interface Props {
  desk: Seat;
  kind: RegisterKind;
  /** Left out to add one. */
  entry?: Registered;
  onClose: () => void;
}

export function EntryForm({ desk, kind, entry, onClose }: Props) {
  const { items, one } = KINDS[kind];
  const known = items.map((item) => [item, entry?.[item] ?? (ITEMS[item].figure ? null : "")]);
  const form = useForm<Record<ItemName | "name", Value>>(`register:${desk.member}:${entry?.id ?? kind}`, {
    name: entry?.name ?? "",
    ...Object.fromEntries(known),
  });
  const name = String(form.values.name).trim();
  const taken = () =>
    entriesOf(desk).some(
      (other) => !other.owner && other.id !== entry?.id && other.kind === kind && sameName(other.name, name),
    );
  // Only what was touched, so that it cannot undo what a colleague has changed meanwhile.
  const save = async () => {
    const data = { ...(form.changed as object), entry: entry?.id ?? uuid(), kind, name };
    const made = await desk.send("register_entry.saved", data, `Saved ${name}`);
    onClose();
    toast(`${name} saved`, () => desk.undo(made));
  };
  return (
    <Sheet title={entry?.name ?? `New ${one.toLowerCase()}`} onClose={onClose}>
      <Form
        form={form}
        submit="Save entry"
        check={() => ({
          name: taken() && "You have one of this name already. Edit that one, or change the name.",
        })}
        onSubmit={save}
      >
        <TextField field={form.field("name") as Field<string>} label="Name" maxLength={200} required />
        {items.map((item) => (
          <ItemField key={item} item={item} field={form.field(item)} />
        ))}
      </Form>
    </Sheet>
  );
}
