/** What the one taking over must know, from the picture. It holds no casualty's name. */

import { deadlinesOf } from "../deadlines/due.ts";
import { casesOf, isOpen } from "../medevac/cases.ts";
import { openPrompts, wording } from "../prompts/prompts.ts";
import { incidentOf } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { number, plural, sentence, utc } from "../ui/index.ts";
import { notifiedWords } from "./notified.ts";

// A briefing is read aloud, and must fit in one entry.
const MOST = 12;
const LONGEST = 600;

const some = (items: string[]): string =>
  [...items.slice(0, MOST), items.length > MOST && `${items.length - MOST} more`].filter(Boolean).join("; ");

function people(seat: Seat): string {
  const tally = seat.get("tally");
  if (!tally || tally.expected === null) return "Nobody has said how many were on board";
  // Until someone has left or is missing, "outstanding" would be everyone, and alarm the listener.
  if (!tally.dispersed) {
    const mustered = seat.get("muster")?.mustered;
    const muster = typeof mustered === "number" ? `${number(mustered)} mustered` : "no muster yet";
    return `${number(tally.expected)} expected; ${muster}; none recorded as evacuated`;
  }
  const missing = seat.get("muster")?.missing;
  return some(
    [
      `${number(tally.expected)} expected`,
      missing ? `${number(missing)} missing at the muster` : "",
      `${number(tally.evacuated)} evacuated`,
      `${number(tally.accounted)} accounted for by name`,
      `${number(tally.outstanding ?? 0)} outstanding`,
      tally.trips_under_way ? `${plural(tally.trips_under_way, "trip")} under way` : "",
      tally.discrepancies ? plural(tally.discrepancies, "open discrepancy", "open discrepancies") : "",
    ].filter(Boolean),
  );
}

function units(seat: Seat): string {
  const working = seat.all("unit").filter(({ data }) => !["available", "released"].includes(data.state));
  return some(
    working.map(({ data: { name, state, endurance_until } }) =>
      [name, sentence(state).toLowerCase(), endurance_until && `must leave by ${utc(endurance_until)}`]
        .filter(Boolean)
        .join(", "),
    ),
  );
}

export function briefing(seat: Seat): [label: string, text: string][] {
  const { title, number, phase, call } = incidentOf(seat);
  const [suspension, danger] = [seat.get("suspension"), seat.get("danger")];
  const cases = casesOf(seat).filter(isOpen).length;
  const lines: [string, string | false | undefined | 0][] = [
    ["Incident", number ? `${title} (${number})` : title],
    ["Phase", `${sentence(phase ?? "none yet")}${seat.get("major_incident") ? ", major incident" : ""}`],
    ["Suspended", suspension && `Since ${utc(suspension.at)}: ${suspension.reason}`],
    ["Danger", danger && `${danger.hazard || "Expected"} at ${utc(danger.danger_at)}`],
    ["Position", call.position],
    ["Problem", call.nature],
    ["Weather", call.weather],
    ["People", people(seat)],
    ["Medevacs", cases && `${cases} open`],
    ["Units", units(seat) || "None recorded"],
    ["Decided", some(seat.all("conference").flatMap(({ data }) => data.decisions))],
    ["Notified", notifiedWords(seat)],
    ["Deadlines", some(deadlinesOf(seat).map(({ text, due }) => `${text} at ${utc(due)}`))],
    ["Still to do", some(openPrompts(seat).map((prompt) => wording(prompt).replace(/\.$/, "")))],
  ];
  const cut = (text: string) => (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text);
  return lines.flatMap(([label, text]) => (text ? [[label, cut(text)] as [string, string]] : []));
}

export const briefingText = (seat: Seat, plan: string): string =>
  [...briefing(seat), ["Plan", plan.trim()]].map((line) => line.join(": ")).join("\n");

/** A recorded briefing in its parts. Text that a program wrote in another form stays whole. */
export function briefingFacts(text: string): [label: string, text: string][] {
  return text.split(/\n(?=[A-Z][a-z ]{2,15}: )/).map((part) => {
    const [, label = "Briefing", rest = part] = part.match(/^([A-Z][a-z ]{2,15}): (.*)$/s) ?? [];
    return [label, rest];
  });
}
