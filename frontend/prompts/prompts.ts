/** Prompts with this device's unsent answers laid over them. */

import { type Records, type Role, type Seat, serverTime } from "../sync/index.ts";
import { type Option, toast } from "../ui/index.ts";

export type Prompt = Records["prompt"] & { id: string };
export type Urgency = Prompt["urgency"];

export const URGENCIES: Option<Urgency>[] = [
  { value: "now", label: "Now" },
  { value: "soon", label: "Soon" },
  { value: "later", label: "Later" },
];
const rank = ({ urgency }: Prompt) => URGENCIES.findIndex(({ value }) => value === urgency);

/** The most urgent first. */
export function promptsOf(seat: Seat): Prompt[] {
  const all = new Map<string, Prompt>();
  for (const { id, data } of seat.all("prompt")) {
    const struck = data.answer && seat.striking.value.has(data.answer.event);
    all.set(id, struck ? { ...data, id, state: "open", answer: null, reason: undefined } : { ...data, id });
  }
  for (const entry of seat.pending("prompt.ticked", "prompt.set_aside")) {
    const known = all.get(`${entry.data.prompt}@${entry.data.occasion ?? ""}`);
    if (!known) continue;
    const at = new Date(serverTime(Date.parse(entry.at))).toISOString();
    const answer = { by: seat.identity?.name ?? "", at, event: entry.id };
    const reason = entry.type === "prompt.set_aside" ? entry.data.reason : undefined;
    all.set(known.id, { ...known, state: reason ? "set_aside" : "done", answer, reason });
  }
  return [...all.values()].sort((a, b) => rank(a) - rank(b) || a.order - b.order || a.id.localeCompare(b.id));
}

export const isOwn = (seat: Seat, { roles }: Prompt): boolean => seat.has(...(roles as Role[]));

export const openPrompts = (seat: Seat): Prompt[] =>
  promptsOf(seat).filter((prompt) => prompt.state === "open" && isOwn(seat, prompt));

export const wording = ({ about, text }: Prompt): string => (about ? `${about}: ${text}` : text);

export async function tick(seat: Seat, { prompt, occasion, text }: Prompt): Promise<void> {
  const entry = await seat.send("prompt.ticked", { prompt, occasion }, `Done: ${text}`);
  toast("Ticked off", () => seat.undo(entry));
}

export async function setAside(
  seat: Seat,
  { prompt, occasion, text }: Prompt,
  reason: string,
): Promise<void> {
  const entry = await seat.send("prompt.set_aside", { prompt, occasion, reason }, `Set aside: ${text}`);
  toast("Set aside", () => seat.undo(entry));
}
