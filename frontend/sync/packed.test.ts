import { expect, test } from "vitest";
import { unpacked } from "./packed.ts";

test("columns become records again, and an absent field is not a null one", () => {
  const gone = { kind: "person", id: "gone", data: null };
  const table = {
    shapes: [["name", "ref"], ["name"]],
    shape: [1, 0],
    columns: { name: ["Ada", "Bo"], ref: [null] },
  };
  const packed = [
    { ...table, kind: "person", ids: "DW8cUnsOTBqeVX7D6XEKAQAAAAAAAAAAAAAAAAAAAP8=" },
    { ...table, kind: "craft", ids: ["one", "two"] },
  ];
  expect(unpacked({ records: [gone], packed })).toStrictEqual([
    gone,
    { kind: "person", id: "0d6f1c52-7b0e-4c1a-9e55-7ec3e9710a01", data: { name: "Ada" } },
    { kind: "person", id: "00000000-0000-0000-0000-0000000000ff", data: { name: "Bo", ref: null } },
    { kind: "craft", id: "one", data: { name: "Ada" } },
    { kind: "craft", id: "two", data: { name: "Bo", ref: null } },
  ]);
});
