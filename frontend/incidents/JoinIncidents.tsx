import { useState } from "preact/hooks";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { Button, Choice, Form, Notice, Sheet, useForm, utc } from "../ui/index.ts";
import { attend, isOpen, useDesk } from "./listings.ts";

/** The installation and the watch may each have opened an incident for one emergency. */
export function JoinIncidents({ seat }: SeatProps) {
  const [asking, setAsking] = useState(false);
  const form = useForm(null, { into: null as string | null });
  const { exercise, title } = incidentOf(seat);
  const others = (useDesk(seat.identity)?.all("listing") ?? []).filter(
    (listed) => listed.id !== seat.id && isOpen(listed) && listed.data.exercise === exercise,
  );
  if (seat.pending("incident.joined").length) return <Notice>Joining waits for the server.</Notice>;
  if (!others.length) return null;

  const join = async ({ into }: typeof form.values) => {
    const other = others.find(({ id }) => id === into);
    if (!other) throw new Error("That incident has ended. Choose another.");
    await attend(seat.member, other.id, other.data.title, seat.has("smc") ? "smc" : "watch");
    await seat.send("incident.joined", { into: other.id }, `Joined this incident to ${other.data.title}`);
    setAsking(false);
  };
  const options = others.map(({ id, data }) => ({
    value: id,
    label: data.title,
    hint: `${data.number ?? "Not yet acknowledged"}, opened ${utc(data.opened_at)}`,
  }));
  return (
    <>
      <Button onClick={() => setAsking(true)}>Same emergency as another incident?</Button>
      {asking && (
        <Sheet title="Join two incidents" onClose={() => setAsking(false)}>
          <Form form={form} submit="Join them" onSubmit={join}>
            <p>
              Every entry and member of <b>{title}</b> moves to the one that you choose. This cannot be
              undone.
            </p>
            <Choice field={form.field("into")} label="Carry on in" options={options.reverse()} required />
          </Form>
        </Sheet>
      )}
    </>
  );
}
