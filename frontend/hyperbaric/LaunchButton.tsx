import { useState } from "preact/hooks";
import { save } from "../evacuation/entries.ts";
import { Earlier, happened } from "../evacuation/fields.tsx";
import { PositionField } from "../positions/index.ts";
import { hrefFor, incidentOf, navigate, type SeatProps } from "../shell/index.ts";
import type { NewEvent } from "../sync/index.ts";
import { Button, Form, Notice, Sheet, Stepper, TextField, useForm } from "../ui/index.ts";

function LaunchSheet({ seat, onClose }: SeatProps & { onClose: () => void }) {
  const form = useForm("hyperbaric", {
    boat: "",
    divers: null as number | null,
    crew: null as number | null,
    position: "",
    time: "",
  });
  const declares = seat.has("smc", "watch", "oim_liaison", "osc") && incidentOf(seat).phase !== "distress";
  const submit = async ({ boat, divers, crew, position, time }: typeof form.values) => {
    const told = { divers: divers ?? undefined, crew: crew ?? undefined, position: position || undefined };
    const events: NewEvent[] = [
      { type: "hyperbaric_lifeboat.launched", data: { boat: boat.trim(), ...told, ...happened(time) } },
    ];
    if (declares) {
      const data = { phase: "distress", reason: "a hyperbaric lifeboat is launched" } as const;
      events.push({ type: "phase.declared", data, label: "Declared the distress phase" });
    }
    await save(seat, `${boat.trim()} launched`, events);
    onClose();
    navigate(hrefFor(seat, "divers"));
  };
  return (
    <Sheet title="Hyperbaric lifeboat launched" onClose={onClose}>
      <Form form={form} submit="Start the clocks" danger onSubmit={submit}>
        <TextField
          field={form.field("boat")}
          label="Boat's name"
          hint="Enter each boat by itself."
          maxLength={100}
          required
        />
        <Stepper field={form.field("divers")} label="Divers" max={100} />
        <Stepper field={form.field("crew")} label="Crew" max={100} />
        <PositionField
          field={form.field("position")}
          hint="Leave it empty if it is at the casualty."
          gps={false}
        />
        <Earlier field={form.field("time")} />
        {declares && <Notice tone="warning">This also declares distress. Say it on the call too.</Notice>}
      </Form>
    </Sheet>
  );
}

export default function LaunchButton({ seat }: SeatProps) {
  const [open, setOpen] = useState(false);
  return (
    <div class="row">
      <Button kind="quiet" onClick={() => setOpen(true)}>
        Report a hyperbaric lifeboat
      </Button>
      {open && <LaunchSheet seat={seat} onClose={() => setOpen(false)} />}
    </div>
  );
}
