import { expect, test } from "vitest";
import { codeOf, readRow, rowNumber } from "./rows.ts";
import { begunAt, momentOf } from "./times.ts";

const end = (person: number) => String(person).padStart(10, "0");

function print(first: number, count: number) {
  const rows = Array.from({ length: count }, (_, n) => end(first + n)).join("");
  return { code: codeOf(rows), rows };
}

test("a row of another print never stands for one wrong person, whichever code was typed", () => {
  const old = print(0, 20);
  let asked = 0;
  for (let shift = 1; shift < 400; shift++) {
    const [newer, typed] = [print(shift, 20), rowNumber(old.code, 7)];
    const mistaken = readRow([old, newer], newer.code, typed);
    expect(mistaken.doubt).toBeTruthy();
    if (mistaken.ends.length) asked++;
    else expect(readRow([old, newer], old.code.toLowerCase(), typed)).toEqual({ ends: [end(6)] });
    expect(readRow([newer], old.code, typed).ends).toEqual([]);
  }
  expect(asked).toBeGreaterThan(0);
});

test("one wrong digit, or a number without its dash, finds nobody", () => {
  const list = print(0, 1500);
  const right = rowNumber(list.code, 1234);
  const slips = [...right].flatMap((_, at) =>
    [..."0123456789"].map((digit) => right.slice(0, at) + digit + right.slice(at + 1)),
  );
  for (const typed of [...slips.filter((slip) => slip !== right), right.replace("-", "")]) {
    expect(readRow([list], list.code, typed).ends).toEqual([]);
  }
  expect(readRow([list], list.code, right.replace("-", ".")).ends).toEqual([end(1233)]);
});

const at = (time: string) => Date.parse(`2026-03-${time}:00Z`);

test.each([
  ["2350", {}, at("01T23:50")],
  ["00:10", {}, at("02T00:10")],
  ["2400", {}, at("02T00:00")],
  ["0035", {}, at("02T00:30")],
  ["0130", {}, "Enter it in UTC"],
  ["0130", { opened: at("01T01:00") }, at("01T01:30")],
  ["0010", { now: at("05T09:00"), begun: begunAt("2026-03-01", "2300") }, at("02T00:10")],
  ["2310", { now: at("05T09:00"), begun: begunAt("2026-03-01", "2300") }, at("01T23:10")],
  ["2200", { begun: begunAt("2026-03-01", "2300") }, "has not come yet"],
  ["2460", {}, "four digits"],
  ["", {}, "four digits"],
])("%s on paper, given %o", (typed, bounds, wanted) => {
  const moment = momentOf(typed, { now: at("02T00:30"), opened: at("01T22:00"), ...bounds });
  expect(moment).toEqual(typeof wanted === "string" ? expect.stringContaining(wanted) : wanted);
});
