import { expect, test } from "vitest";
import { newCodes, printed, qrText, readCode } from "./codes.ts";

const ALPHABET = [..."0123456789ABCDEFGHJKMNPQRSTVWXYZ"];
const codes = newCodes(200, 12_345);

test("a long run of codes has no repeat, and each reads back", () => {
  const run = newCodes(20_000);
  expect(new Set(run).size).toBe(run.length);
  expect(run.filter((code) => !readCode(code)?.sound)).toEqual([]);
});

test("a code is read however it is typed or scanned", () => {
  for (const code of codes) {
    const lookalike = code.replaceAll("0", "o").replaceAll("1", "l");
    for (const text of [printed(code), qrText(code), ` ${printed(code).toLowerCase()} `, lookalike]) {
      expect(readCode(text)).toEqual({ code, sound: true });
    }
  }
});

test("no wrong character and no swap of two gives another code", () => {
  const slips = codes.flatMap((code) =>
    [...code].flatMap((_, i) => {
      const put = (text: string, at: number, character: string) =>
        text.slice(0, at) + character + text.slice(at + 1);
      const wrong = ALPHABET.map((character) => put(code, i, character));
      const swapped = [...code].map((other, j) => put(put(code, i, other), j, code.charAt(i)));
      return [...wrong, ...swapped].filter((slip) => slip !== code);
    }),
  );
  expect(slips.filter((slip) => readCode(slip)?.sound)).toEqual([]);
});

test("names, dates and plain numbers are never taken for codes", () => {
  for (const text of ["Anderson", "Jan Berg 1", "19800203", "23-04-1980", "B214", "3 Feb 1980", ""]) {
    expect(readCode(text)?.sound ?? false).toBe(false);
  }
});
