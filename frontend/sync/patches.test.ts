import { expect, test } from "vitest";
import { messageReader } from "./patches.ts";

test("each patch is laid over the last version, object within object", () => {
  const read = messageReader();
  const tally = (sent: object) =>
    read(JSON.stringify({ records: [{ kind: "tally", id: "tally", ...sent }] })).records[0]?.data;
  const first = tally({ data: { expected: 5, places: { quay: 1, hall: 2 }, trips: [1, 2] } });
  tally({ patch: { places: { hall: 3 } } });
  expect(tally({ patch: { expected: null, places: { bus: 1 }, trips: [3] } })).toEqual({
    expected: null,
    places: { quay: 1, hall: 3, bus: 1 },
    trips: [3],
  });
  expect(first).toEqual({ expected: 5, places: { quay: 1, hall: 2 }, trips: [1, 2] });
  tally({ data: { places: {} } });
  expect(tally({ patch: { expected: 1 } })).toEqual({ expected: 1, places: {} });
});
