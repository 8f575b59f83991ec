import { expect, test } from "vitest";
import { moved, type Point, rangeAndBearing } from "./geodesy.ts";
import { fromWritten, rangeText, written } from "./writing.ts";

// The figures are GeographicLib's, which the server uses.
test.each<[Point, Point, number, number]>([
  [[58, 1], [57.5, -1.8333], 95.9201, 252.935],
  [[-17, 179.8], [-16.5, -179.6], 45.6722, 49.23],
  [[0, 0], [0, 10], 601.0772, 90.0],
  [[10, 20], [70, 20], 3597.8002, 0.0],
  [[51, -5], [40, -74], 2874.7797, 285.008],
  [[78, 15], [78.001, 15.002], 0.0653, 22.583],
])("from %j to %j agrees with the server", (from, to, miles, bearing) => {
  const found = rangeAndBearing(from, to);
  expect(Math.abs(found.miles - miles)).toBeLessThan(0.001 + miles * 1e-5);
  expect(found.bearing).toBeCloseTo(bearing, 2);
});

test("a range is written with three figures of bearing, never 360", () => {
  expect(rangeText([58, 1], [58.1, 0.9999])).toBe("6.0 NM, 000°T");
  expect(rangeText([58, 1], [58, 361])).toBe("0 NM");
});

test("a circle runs on past the 180th meridian", () => {
  expect(moved([0, 179.9], 90, 60)[1]).toBeCloseTo(180.9, 2);
});

test("a position is written as the server writes it, and only that is read", () => {
  expect(written([57.9999999, -0.25])).toBe("58°00.000'N 000°15.000'W");
  expect(written([-17.5, 180.5], 0)).toBe("17°30'S 179°30'W");
  expect(fromWritten("17°30.000'S 000°15.000'W")).toEqual([-17.5, -0.25]);
  expect(fromWritten("58.30 N 001.15 E")).toBeUndefined();
  expect(fromWritten("91°00.000'N 000°15.000'W")).toBeUndefined();
});
