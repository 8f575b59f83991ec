import { expect, test } from "vitest";
import { wrapTexts } from "./wrapping.ts";

const wrapped = (code: string) => wrapTexts("a.tsx", code, "a");
const found = (code: string) => Object.keys(wrapped(code).blanks);

test("finds what people read, wherever it is written", () => {
  expect(found('<a title="map" class="a b">Go there</a>').sort()).toEqual(["Go there", "map"]);
  expect(found('const row = { label: "none", id: "Some id" }')).toEqual(["none"]);
  expect(found('throw new Error(late ? "Too late" : "Too soon")')).toEqual(["Too late", "Too soon"]);
  expect(found('errors.points ??= "Too many"')).toEqual(["Too many"]);
  expect(found('const kit = { D: "Desert", points: "Too many" }')).toEqual(["Desert", "Too many"]);
  expect(found('const word = translated("ashore")')).toEqual(["ashore"]);
});

test("leaves alone what programs read", () => {
  for (const code of [
    'import "./some file.css"',
    'type Key = "Page Up"',
    'key === "Escape"',
    'headers.get("Date")',
    'const scheme = "Bearer " + token',
    'send("POST", "Content-Type")',
    'const names = "one two".split(" ")',
    'const fields = "call_sign flag"',
    'const source = verbatim("the muster")',
    'const key = "seat:{0}:injects read"',
    '<p lang="en">Received Mayday {exercise && "This is an exercise"}</p>',
    '<path d="M 0 0 h 5" />',
    'const icon = "<path d=M0 />"',
  ]) {
    expect(wrapped(code).code).toBe(code);
  }
});

test("keeps a sentence whole, with its values and elements numbered", () => {
  expect(wrapped("<p>\n  Sent\n  by {name} at <Time />.\n</p>").code).toBe(
    '<p>{$weave("a", "Sent by {0} at {1}.", name, <Time />)}</p>',
  );
});

test("asks for plural forms", () => {
  expect(wrapped('plural(n, "person", "people")')).toEqual({
    code: '$counted("a", n, "{0} person", "{0} people")',
    blanks: { "{0} people": { one: "", other: "" } },
  });
});
