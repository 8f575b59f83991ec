import { afterEach, expect, test, vi } from "vitest";
import { now, nowIn, serverTime, setClock, shownLog } from "./clock.ts";

const at = (time: string) => `2026-03-01T${time}:00.000Z`;
const read = (moment: number) => new Date(moment).toISOString().slice(11, 16);
const DAY_MS = 86_400_000;

afterEach(() => vi.useRealTimers());

test("an exercise's clock is its own, on a phone that is a day fast", () => {
  const phone = (time: string) => Date.parse(at(time)) + DAY_MS;
  vi.useFakeTimers({ now: phone("10:40") });
  const turns = [
    { at: at("10:10"), to: at("10:10"), paused: true },
    { at: at("10:20"), to: at("10:10"), paused: false },
    { at: at("10:30"), to: at("16:00"), paused: false },
  ];
  const page = { cursor: 1, more: false, records: [] };
  setClock("drill", { ...page, now: at("16:10"), true_now: at("10:40"), turns });
  setClock("real", { ...page, now: at("10:40") });

  shownLog.value = "drill";
  const made = ["10:05", "10:15", "10:25", "10:35"].map((time) => read(serverTime(phone(time))));
  expect(made).toEqual(["10:05", "10:10", "10:15", "16:05"]);
  expect([now.value, serverTime(), nowIn("real")].map(read)).toEqual(["16:10", "16:10", "10:40"]);
  shownLog.value = "real";
  expect([now.value, serverTime(), nowIn("drill")].map(read)).toEqual(["10:40", "10:40", "16:10"]);
});
