import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { readSuite, score } from "../../../benchmarks/names/suites.ts";

const FOLDER = fileURLToPath(new URL("../../../../shared/data/names", import.meta.url));

test.skipIf(!existsSync(FOLDER)).each([
  ["titanic", 99, 99.5, 85],
  ["febrl", 99, 99.5, 85],
  ["historical", 97, 99.5, 85],
  ["scripts", 88, 94, undefined],
])(
  "%s meets its targets",
  async (suite, first, firstFive, rightLikely) => {
    const figures = await score(readSuite(FOLDER, suite));
    expect(figures.first).toBeGreaterThanOrEqual(first);
    expect(figures.firstFive).toBeGreaterThanOrEqual(firstFive);
    expect(figures.absentLikely).toBeLessThanOrEqual(10);
    if (rightLikely) expect(figures.rightLikely).toBeGreaterThanOrEqual(rightLikely);
  },
  60_000,
);
