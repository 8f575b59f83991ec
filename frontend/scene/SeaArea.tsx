import { useState } from "preact/hooks";
import { PositionField } from "../positions/index.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { Button, Card, Form, NumberField, Sheet, toast, useForm } from "../ui/index.ts";

type Area = { centre: string; radius_miles: number };

function CloseSheet({ seat, area, onClose }: SeatProps & { area?: Area; onClose: () => void }) {
  const form = useForm("scene:sea", {
    centre: area?.centre ?? seat.get("casualty")?.text ?? incidentOf(seat).call.position ?? "",
    radius: area?.radius_miles ?? null,
  });
  const submit = async ({ centre, radius }: typeof form.values) => {
    const label = `Sea closed within ${radius} NM`;
    const entry = await seat.send("sea_area.closed", { centre, radius_miles: radius ?? 0 }, label);
    toast(label, () => seat.undo(entry));
    onClose();
  };
  return (
    <Sheet title="Closed sea area" onClose={onClose}>
      <Form form={form} submit="Save closed area" onSubmit={submit}>
        <p class="muted">Consult vessel traffic services first if it takes in a fairway.</p>
        <PositionField field={form.field("centre")} label="Centre" gps={false} required />
        <NumberField field={form.field("radius")} label="Radius in NM" min={0.1} max={500} decimal required />
      </Form>
    </Sheet>
  );
}

export default function SeaArea({ seat }: SeatProps) {
  const [editing, setEditing] = useState(false);
  const stored = seat.get("sea_area");
  const unsent = seat.pending("sea_area.closed", "sea_area.reopened").at(-1);
  let area = stored && { centre: stored.centre.text, radius_miles: stored.radius_miles };
  if (unsent) area = unsent.type === "sea_area.closed" ? unsent.data : undefined;
  const reopen = async () => {
    const entry = await seat.send("sea_area.reopened", {}, "Sea area reopened");
    toast("Sea area reopened", () => seat.undo(entry));
  };
  const sheet = editing && <CloseSheet seat={seat} area={area} onClose={() => setEditing(false)} />;
  return (
    <>
      {area ? (
        <Card title="Closed sea area">
          <p>
            Within {area.radius_miles} NM of {area.centre}. Ships know of it only once it is broadcast.
          </p>
          <div class="row">
            <Button onClick={() => setEditing(true)}>Change area</Button>
            <Button onClick={reopen}>Reopen the sea</Button>
          </div>
        </Card>
      ) : (
        <Button onClick={() => setEditing(true)}>Close an area of sea</Button>
      )}
      {sheet}
    </>
  );
}
