import { expect, test, vi } from "vitest";

const files = { one: "jeden plik", few: "{0} pliki", other: "{0} plików" };
const polish = { tag: "pl", texts: { a: { "{0} of {1}": "z {1}: {0}", "{0} files": files } } };
vi.stubGlobal("localStorage", { getItem: () => JSON.stringify(polish) });
const { counted, fill, say } = await import("./texts.ts");

test("values change places, and are never read as a pattern", () => {
  expect(fill("a", "{0} of {1}", "{1}", "$&")).toBe("z $&: {1}");
});

test("a count takes the language's own form", () => {
  const counts = [1, 3, 5].map((count) => counted("a", count, "{0} file", "{0} files"));
  expect(counts).toEqual(["jeden plik", "3 pliki", "5 plików"]);
});

test("what has no translation stays English", () => {
  expect([say("a", "constructor"), say("b", "Save"), counted("b", 1, "{0} bus", "{0} buses")]).toEqual([
    "constructor",
    "Save",
    "1 bus",
  ]);
});
