import { signal } from "@preact/signals";
import { hrefFor, navigate } from "../shell/index.ts";
import { incidentLog, requestAs, type Seat, takeSeat } from "../sync/index.ts";
import { toast } from "../ui/index.ts";
import type { Ringing } from "./ringing.ts";

/** The seat that has just called, and is offered an update of what changed. */
export const justCalled = signal<Seat | undefined>(undefined);

export async function called(seat: Seat): Promise<void> {
  const entry = await seat.send("callback.made", {}, "Made the callback");
  justCalled.value = seat;
  toast("Callback logged", () => {
    justCalled.value = undefined;
    return seat.undo(entry);
  });
}

export async function finishTask(seat: Seat, task: string, text: string): Promise<void> {
  const entry = await seat.send("task.done", { task }, `Did a task: ${text}`);
  toast("Done", () => seat.undo(entry));
}

export const acknowledge = ({ seat, id, text }: Ringing) =>
  seat.send("alert.acknowledged", { alert: id }, `Acknowledged an alert: ${text}`);

/** From the desk into the incident, where the alert can be acknowledged. */
export async function attend({ seat: desk, incident, screen }: Ringing): Promise<void> {
  const role = desk.has("watch") ? "watch" : "smc";
  await requestAs(desk.member, `${incidentLog(incident)}/members/`, { body: { role } });
  const title = desk.get("listing", incident)?.title ?? "Incident";
  navigate(hrefFor(await takeSeat(desk.member, incidentLog(incident), title, [role]), screen));
}
