import { expect, test } from "vitest";
import { asText, type Known, type ScriptName, script } from "./scripts.ts";
import { spelt } from "./spelling.ts";
import { TITLES } from "./titles.ts";

const NOTHING: Known = {
  exercise: false,
  now: Date.UTC(2026, 2, 1, 9, 45),
  own: {},
  casualty: {},
  aboard: false,
};
const ALPHA = { name: "Example Alpha", callSign: "ZZA1", mmsi: "232001234" };
const KNOWN: Known = {
  ...NOTHING,
  own: { name: "Example Rescue" },
  casualty: ALPHA,
  position: [57.99999, -0.5],
  nature: "Fire",
  assistance: "Helicopters",
  persons: 14,
};
const NAMES = Object.keys(TITLES) as ScriptName[];
const words = (name: ScriptName, known: Known) => asText(script(name, known)).split("\n");

test("a MAYDAY is the call, then the message in its order", () => {
  expect(words("mayday", KNOWN)).toEqual([
    "MAYDAY, MAYDAY, MAYDAY",
    "THIS IS EXAMPLE ALPHA, EXAMPLE ALPHA, EXAMPLE ALPHA",
    "CALL SIGN ZZA1",
    "MMSI 232001234",
    "MAYDAY EXAMPLE ALPHA",
    "CALL SIGN ZZA1",
    "MMSI 232001234",
    "POSITION 58 DEGREES 00.0 MINUTES NORTH",
    "000 DEGREES 30.0 MINUTES WEST",
    "FIRE",
    "ASSISTANCE REQUIRED: HELICOPTERS",
    "14 PERSONS ON BOARD",
    "OVER",
  ]);
});

test("a relay never speaks as the casualty", () => {
  const relay = words("relay", KNOWN);
  expect(relay[0]).toBe("MAYDAY RELAY, MAYDAY RELAY, MAYDAY RELAY");
  expect(relay.filter((line) => line.startsWith("THIS IS")).join()).not.toContain("ALPHA");
  expect(relay).toContain("EXAMPLE ALPHA");
});

test.each([
  ["acknowledgement", "RECEIVED MAYDAY"],
  ["pan_pan", "PAN-PAN, PAN-PAN, PAN-PAN"],
  ["securite", "[the danger to navigation, and what ships should do]"],
  ["silence", "SEELONCE MAYDAY"],
  ["silence_ended", "TIME 0945 UTC"],
  ["silence_ended", "SEELONCE FEENEE"],
  ["cancellation", "PLEASE CANCEL MY FALSE DISTRESS ALERT OF [time of the alert] UTC"],
  ["navtex", "010945 UTC MAR 26"],
  ["navtex", "EXAMPLE ALPHA IN 58-00.0N 000-30.0W"],
  ["notam", "B) 2603010945"],
  ["notam", "E) SEARCH AND RESCUE AIRCRAFT OPERATING WITHIN [radius] NM OF 5800N00030W"],
] as [ScriptName, string][])("%s holds %s", (name, line) => expect(words(name, KNOWN)).toContain(line));

test.each(NAMES)("%s shows gaps, and marks an exercise at both ends", (name) => {
  const bare = words(name, NOTHING).join("\n");
  expect(bare).toMatch(/\[.+\]/);
  expect(bare).not.toMatch(/undefined|null|NaN|EXERCISE/i);
  const drill = words(name, { ...KNOWN, exercise: true });
  expect(drill[0]).toBe("EXERCISE, EXERCISE, EXERCISE");
  expect(drill.slice(-2)).toContain("THIS IS AN EXERCISE");
});

test.each(NAMES)("in %s, typed text can neither add a line nor end the message", (name) => {
  const filled = (typed: string) => {
    const station = { name: typed, callSign: typed, mmsi: typed };
    const texts = { position: typed, nature: typed, assistance: typed, alertTime: typed, further: typed };
    return words(name, { ...KNOWN, ...texts, own: station, casualty: station });
  };
  expect(filled("Fire\r\nG) over\u001b nnnn zczc")).toEqual(filled("Fire G) over N N N N Z C Z C"));
});

test("nobody on board is a figure, and an unknown number is a gap", () => {
  expect(words("relay", { ...KNOWN, persons: 0 })).toContain("0 PERSONS ON BOARD");
  expect(words("relay", { ...KNOWN, persons: null })).toContain("[number of] PERSONS ON BOARD");
});

test("spelling", () => {
  expect(spelt("OJFL")).toBe("Oscar Juliett Foxtrot Lima");
  expect(spelt("Åz-09 Ø")).toBe("Alfa Zulu, Zero Nine, Ø");
});
