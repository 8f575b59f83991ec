import { expect, test } from "vitest";
import { type Conditions, minutesToScene, ranked, whyUnsuitable } from "./ranking.ts";

const far = { kind: "national_helicopter", miles: 120, speed_knots: 120, readiness_minutes: 15 } as const;
const units = [
  { name: "unplaced", kind: "other_vessel", miles: null, speed_knots: 12 },
  { name: "slow boat", kind: "lifeboat", miles: 50, speed_knots: 25 },
  { name: "helicopter", ...far },
  { name: "commercial", kind: "commercial_helicopter", miles: 20, speed_knots: 120 },
  { name: "aeroplane", kind: "national_aeroplane", miles: 100, speed_knots: 200 },
  { name: "vehicle", kind: "remotely_operated_vehicle", miles: 1, speed_knots: 10 },
] as const;
const first = (conditions: Conditions) => ranked([...units], conditions).map(({ name }) => name);

test("time to scene counts the readiness, and is unknown without a position", () => {
  expect([minutesToScene(far), minutesToScene(units[0])]).toEqual([75, null]);
});

test("the quickest that suits the need comes first", () => {
  const lift = { need: "lift", distress: true } as const;
  expect(first(lift).slice(0, 4)).toEqual(["commercial", "helicopter", "slow boat", "unplaced"]);
  expect(first({ ...lift, helideck: "winch_only" })[0]).toBe("helicopter");
  expect(first({ need: "search", distress: true })[0]).toBe("vehicle");
  expect(first({ need: "search", distress: false })[0]).toBe("aeroplane");
});

test("one that cannot get there and back says so", () => {
  const why = (endurance_hours: number) =>
    whyUnsuitable({ ...far, endurance_hours }, { need: "lift", distress: true });
  expect([why(2), why(4)]).toEqual(["Must refuel on the way", undefined]);
});
