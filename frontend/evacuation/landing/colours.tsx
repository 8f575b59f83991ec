import type { Records } from "../../sync/index.ts";
import { Badge, Choice, type Field, sentence } from "../../ui/index.ts";

export type Colour = NonNullable<Records["triage"]["colour"]>;

export const COLOURS = [
  { value: "red", label: "Red", hint: "Immediate", tone: "danger" },
  { value: "yellow", label: "Yellow", hint: "Urgent", tone: "warning" },
  { value: "green", label: "Green", hint: "Can wait", tone: "good" },
] as const;

export const ColourField = ({ field, label }: { field: Field<Colour | null>; label: string }) => (
  <Choice field={field} label={label} options={COLOURS} compact />
);

export const ColourBadge = ({ colour }: { colour?: Colour }) =>
  colour ? (
    <Badge tone={COLOURS.find(({ value }) => value === colour)?.tone}>{sentence(colour)}</Badge>
  ) : null;
