import { expect, test } from "vitest";
import { codesOf, fileText, parcelsIn } from "./codes.ts";

const parcel = (length: number) => Uint8Array.from({ length }, (_, n) => (n * n + length) % 256);
const read = (text: string, encoding: BufferEncoding = "utf8") => parcelsIn(Buffer.from(text, encoding));
const whole = parcel(500);
const text = fileText(codesOf(whole));

test.each([63, 199, 200, 201, 202, 203, 204, 400])(
  "%i bytes come back from their codes, last first",
  (length) => {
    expect(read(codesOf(parcel(length)).reverse().join(""))).toEqual([parcel(length)]);
  },
);

test("a file reads the same however it was saved or quoted", () => {
  const quoted = text.replace(/.{60}/g, "$&\r\n> ");
  for (const each of [`\ufeff${text}`, quoted, text + text, text.toLowerCase()]) {
    expect(read(each)).toEqual([whole]);
  }
  expect(read(`\ufeff${text}`, "utf16le")).toEqual([whole]);
  expect(read(text + fileText(codesOf(parcel(99))))).toEqual([whole, parcel(99)]);
});

test("a damaged or foreign file says what is wrong", () => {
  expect(() => read(text.slice(0, -50))).toThrow("missing or damaged");
  expect(() => read(text.replace(/(1\/3:)./, "$1V"))).toThrow("are damaged");
  expect(() => read(text.replace("1/3", "4/3"))).toThrow("are damaged");
  expect(() => read(text.replaceAll("IOER1:", "IOER2:"))).toThrow("newer release");
  expect(() => read("")).toThrow("holds no IOER entries");
  expect(() => parcelsIn(new Uint8Array(6e6))).toThrow("over 5 MB");
});
