import { save } from "../evacuation/entries.ts";
import { placesOf } from "../evacuation/places.ts";
import { incidentOf } from "../shell/index.ts";
import type { Events, NewEvent, Seat } from "../sync/index.ts";
import { Checkbox, Form, Notice, Select, Sheet, TextField, useForm } from "../ui/index.ts";
import { atCentre, isResponding, unitsOf } from "../units/units.ts";
import { isStandbyVessel, POSTS, type Post } from "./state.ts";

type Platform = NonNullable<Events["aco.appointed"]["platform"]>;

const PLATFORMS = [
  { value: "aircraft", label: "An aircraft" },
  { value: "vessel", label: "A vessel" },
  { value: "installation", label: "An installation" },
  { value: "rescue_centre", label: "A rescue centre" },
  { value: "air_traffic_unit", label: "The air traffic unit" },
] as const;

export const StandbyCaution = () => (
  <Notice tone="warning" title="This is the standby vessel">
    It will be busy rescuing. Another vessel or installation suits better, if there is one.
  </Notice>
);

/** The rescue centre appoints. Anyone else can only assume the role on scene. */
export function AppointSheet({ seat, post, onClose }: { seat: Seat; post: Post; onClose: () => void }) {
  const { call } = incidentOf(seat);
  const assuming = !atCentre(seat);
  const form = useForm(`appoint:${post}`, {
    name: (assuming && seat.has("oim_liaison") && call.installation) || "",
    contact: "",
    standby: false,
    platform: "aircraft" as Platform | null,
  });
  const known = isStandbyVessel(seat, form.values.name);
  const suggestions = [
    ...unitsOf(seat).filter(isResponding),
    ...placesOf(seat).filter(({ kind }) => kind === "receptor"),
  ].map(({ name }) => name);
  const submit = async ({ name, contact, standby, platform }: typeof form.values) => {
    const event: NewEvent =
      post === "aco"
        ? { type: "aco.appointed", data: { name, contact, platform: platform ?? undefined } }
        : {
            type: assuming ? "osc.assumed" : "osc.confirmed",
            data: { name, contact, standby_vessel: standby || known },
          };
    await save(seat, `${POSTS[post]}: ${name}`, [event]);
    onClose();
  };
  const check = ({ platform }: typeof form.values) => ({
    platform: platform === "air_traffic_unit" && "The air traffic unit must not be asked. Choose another.",
  });
  return (
    <Sheet title={POSTS[post]} onClose={onClose}>
      <Form form={form} submit={assuming ? "Assume the role" : "Appoint"} check={check} onSubmit={submit}>
        <TextField
          field={form.field("name")}
          label="Unit or installation"
          suggestions={[...new Set([...suggestions, call.installation ?? ""])].filter(Boolean)}
          maxLength={200}
          required
          autoFocus
        />
        {post === "aco" && (
          <Select field={form.field("platform")} label="It is" options={PLATFORMS} required />
        )}
        {post === "osc" && !known && (
          <Checkbox field={form.field("standby")} label="It is the standby vessel" />
        )}
        {post === "osc" && (known || form.values.standby) && <StandbyCaution />}
        <TextField field={form.field("contact")} label="Channel or telephone (optional)" maxLength={200} />
      </Form>
    </Sheet>
  );
}
