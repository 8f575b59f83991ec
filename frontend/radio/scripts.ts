/**
 * The words of distress, urgency and safety traffic, after annex 3 of Finland's Maritime Search and Rescue
 * Manual and articles 32 and 33 of the ITU Radio Regulations. They are made here, so they need no link.
 */

import type { Point } from "../positions/geodesy.ts";
import { latitude, longitude } from "../positions/writing.ts";
import type { Events } from "../sync/types.ts";

export type ScriptName = Events["radio.read"]["script"];

export interface Station {
  name?: string;
  callSign?: string;
  mmsi?: string;
}

export interface Known {
  exercise: boolean;
  now: number;
  /** Whoever is speaking. */
  own: Station;
  casualty: Station;
  /** The speaker is the casualty. */
  aboard: boolean;
  /** As it was typed, if it has not been read. */
  position?: Point | string;
  nature?: string;
  assistance?: string;
  persons?: number | null;
  area?: { centre: Point; miles: number; feet: number };
  /** Four figures, UTC: when the false alert was sent. */
  alertTime?: string;
  further?: string;
}

/** Something that is not known, and that the speaker must supply or leave out. */
export interface Gap {
  gap: string;
}
export type Part = string | Gap;
export type Line = Part[];

/** On one line, and without the signals that start and end a message on NAVTEX and telex. */
const plain = (typed: string) =>
  typed
    .toUpperCase()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/(?:ZC){2,}|N{4,}/g, (signal) => [...signal].join(" "))
    .trim();
const or = (value: string | undefined, gap: string): Part => plain(value ?? "") || { gap };
const thrice = (part: Part): Line => (typeof part === "string" ? [`${part}, ${part}, ${part}`] : [part]);
const said = (label: string, value?: string): Line[] => (value?.trim() ? [[label, or(value, "")]] : []);
const clock = (now: number) => new Date(now).toISOString().slice(11, 16).replace(":", "");

const nameOf = ({ name, mmsi }: Station, gap: string) => or(name || (mmsi && `MMSI ${mmsi}`), gap);
const casualtyName = ({ casualty }: Known) => nameOf(casualty, "casualty's name");

/** An MMSI belongs only in traffic that began by digital selective calling, so its lack is no gap. */
function identification({ name, callSign, mmsi }: Station): Line[] {
  return [["CALL SIGN", or(callSign, "call sign")], ...said("MMSI", name && mmsi)];
}

const casualty = (known: Known): Line[] => [[casualtyName(known)], ...identification(known.casualty)];

/** A coast station's name is its identification. */
function thisIs({ own, aboard }: Known): Line[] {
  const call: Line = ["THIS IS", ...thrice(nameOf(own, "your station's name"))];
  return [call, ...(aboard ? identification(own) : said("CALL SIGN", own.callSign))];
}

const HEMISPHERES: Record<string, string> = { N: "NORTH", S: "SOUTH", E: "EAST", W: "WEST" };
const aloud = (half: string) =>
  half.replace(/(\d+)°([\d.]+)'(.)/, (_, d, m, side) => `${d} DEGREES ${m} MINUTES ${HEMISPHERES[side]}`);

function place({ position }: Known, write: (half: string) => string, between: string): Part {
  if (typeof position !== "object") return or(position, "position");
  return [latitude(position[0], 1), longitude(position[1], 1)].map(write).join(between);
}

const position = (known: Known): Line => ["POSITION", place(known, aloud, "\n")];
const persons = ({ persons }: Known): Line => [or(persons?.toString(), "number of"), "PERSONS ON BOARD"];

const particulars = (known: Known): Line[] => [
  position(known),
  [or(known.nature, "what is wrong")],
  ["ASSISTANCE REQUIRED:", or(known.assistance, "what help is needed")],
  persons(known),
];

const further = ({ further }: Known): Line[] => (further?.trim() ? [[or(further, "")]] : []);
const ALL = thrice("ALL STATIONS");

/** 5812N00145E, to the nearest minute. */
const packed = ([lat, lon]: Point) => `${latitude(lat, 0)}${longitude(lon, 0)}`.replace(/[°']/g, "");

function dateTimeGroup(now: number): string {
  const [, day, month, year] = new Date(now).toUTCString().toUpperCase().split(" ");
  return `${day}${clock(now)} UTC ${month} ${year?.slice(2)}`;
}

const WORDS: Record<ScriptName, (known: Known) => Line[]> = {
  mayday: (known) => [
    thrice("MAYDAY"),
    ...thisIs({ ...known, own: known.casualty, aboard: true }),
    ["MAYDAY", casualtyName(known)],
    ...said("CALL SIGN", known.casualty.callSign),
    ...said("MMSI", known.casualty.name && known.casualty.mmsi),
    ...particulars(known),
    ...further(known),
    ["OVER"],
  ],
  acknowledgement: (known) => [
    ["MAYDAY"],
    thrice(casualtyName(known)),
    ...said("CALL SIGN", known.casualty.callSign),
    ...thisIs(known),
    ["RECEIVED MAYDAY"],
    ...further(known),
  ],
  relay: (known) => [
    thrice("MAYDAY RELAY"),
    ALL,
    ...thisIs(known),
    ["MAYDAY"],
    ...casualty(known),
    ...particulars(known),
    ...further(known),
    ["SHIPS ABLE TO HELP, GIVE YOUR POSITION, SPEED AND TIME OF ARRIVAL"],
    ["THIS IS", nameOf(known.own, "your station's name")],
    ["OVER"],
  ],
  pan_pan: (known) => [
    thrice("PAN-PAN"),
    ALL,
    ...thisIs(known),
    ...(known.aboard ? [] : casualty(known)),
    ...particulars(known),
    ...further(known),
    ["OVER"],
  ],
  securite: (known) => [
    thrice("SECURITE"),
    ALL,
    ...thisIs(known),
    ["INCIDENT AT", casualtyName(known)],
    position(known),
    [or(known.further, "the danger to navigation, and what ships should do")],
    ["OUT"],
  ],
  silence: (known) => [["MAYDAY"], ALL, ...thisIs(known), ["SEELONCE MAYDAY"], ...further(known)],
  silence_ended: (known) => [
    ["MAYDAY"],
    ALL,
    ...thisIs(known),
    [`TIME ${clock(known.now)} UTC`],
    ...casualty(known),
    ...further(known),
    ["SEELONCE FEENEE"],
  ],
  cancellation: (known) => [
    ALL,
    ...thisIs(known),
    ...(known.aboard ? [position(known)] : []),
    ["PLEASE CANCEL MY FALSE DISTRESS ALERT OF", or(known.alertTime, "time of the alert"), "UTC"],
    ...further(known),
    ["OVER"],
  ],
  navtex: (known) => [
    [dateTimeGroup(known.now)],
    ["SEARCH AND RESCUE"],
    [casualtyName(known), "IN", place(known, (half) => half.replace("°", "-").replace("'", ""), " ")],
    [or(known.nature, "what is wrong")],
    persons(known),
    ...further(known),
    ["SHIPS IN THE AREA KEEP A SHARP LOOKOUT AND REPORT TO", nameOf(known.own, "your station's name")],
  ],
  notam: ({ area, position, ...known }) => {
    const centre = area?.centre ?? position;
    const start = new Date(known.now).toISOString().replace(/\D/g, "").slice(2, 12);
    return [
      ["A)", { gap: "flight information region" }],
      [`B) ${start}`],
      ["C)", { gap: "expected end" }],
      [
        "E) SEARCH AND RESCUE AIRCRAFT OPERATING WITHIN",
        or(area?.miles.toString(), "radius"),
        "NM OF",
        typeof centre === "object" ? packed(centre) : or(centre, "position"),
      ],
      ...further(known),
      ["OTHER AIRCRAFT KEEP CLEAR. CONTACT", nameOf(known.own, "your station's name")],
      ["F) SFC"],
      ["G)", or(area?.feet.toString(), "ceiling"), "FT AMSL"],
    ];
  },
};

export const isWritten = (name: ScriptName): boolean => name === "navtex" || name === "notam";

export function script(name: ScriptName, known: Known): Line[] {
  const lines = WORDS[name](known);
  if (!known.exercise) return lines;
  // Before the closing word, after which nobody is listening.
  const closing = ["OVER", "OUT"].includes(String(lines.at(-1)?.[0])) ? lines.splice(-1) : [];
  return [thrice("EXERCISE"), ...lines, ["THIS IS AN EXERCISE"], ...closing];
}

export const asText = (lines: Line[]): string =>
  lines
    .map((line) => line.map((part) => (typeof part === "string" ? part : `[${part.gap}]`)).join(" "))
    .join("\n");
