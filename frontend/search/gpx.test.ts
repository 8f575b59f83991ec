import { expect, test } from "vitest";
import { gpx } from "./gpx.ts";

test("a name stays text, and every waypoint is one that GPX allows", () => {
  const route = { letter: "B", name: "R&D <1>\u0007", object: "Raft", datum_at: "2026-03-01T12:00:00Z" };
  const text = gpx({ ...route, start: { lat: 1e-7, lon: 180 }, legs: [{ lat: -40, lon: 179.5 }] }, true);
  expect(text).toContain("<name>EXERCISE B R&#38;D &#60;1&#62; </name>");
  expect(text.match(/<rtept.*/g)).toEqual([
    '<rtept lat="0.000000" lon="-180.000000"><name>B000</name></rtept>',
    '<rtept lat="-40.000000" lon="179.500000"><name>B001</name></rtept>',
  ]);
});
