import { notLogged } from "../evacuation/entries.ts";
import type { Records, Seat } from "../sync/index.ts";
import { signed } from "./signing.ts";

export type Question = Records["question"] & { id: string; unsent?: boolean };

export const USUAL_MINUTES = 15;

/** With this device's unsent entries, soonest due first. */
export function questionsOf(seat: Seat): Question[] {
  const questions = new Map<string, Question>(
    seat.all("question").map(({ id, data }) => [id, { ...data, id }]),
  );
  for (const entry of notLogged(seat, seat.pending("question.asked", "question.answered"))) {
    const made = signed(seat, entry);
    if (entry.type === "question.asked") {
      const { text, to, minutes = USUAL_MINUTES } = entry.data;
      const due = new Date(Date.parse(made.at) + minutes * 60_000).toISOString();
      questions.set(entry.id, { id: entry.id, text, to, asked: made, due, answers: [], unsent: true });
      continue;
    }
    const asked = questions.get(entry.data.question);
    const answer = { ...made, text: entry.data.text };
    if (asked) questions.set(asked.id, { ...asked, answers: [...asked.answers, answer], unsent: true });
  }
  return [...questions.values()].sort((a, b) => a.due.localeCompare(b.due));
}
