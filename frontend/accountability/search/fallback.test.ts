import { beforeEach, expect, test, vi } from "vitest";

// Each test starts as a fresh page does, without the large table.
beforeEach(() => {
  vi.resetModules();
  vi.doUnmock("any-ascii");
});

async function start(...names: string[]) {
  const search = await import("./index.ts");
  const index = new search.NameIndex();
  for (const name of names) index.set({ id: name, name });
  return { ...search, index, first: (query: string) => index.search(query)[0] };
}

test("only scripts without a small table need the large one", async () => {
  const { needsScripts } = await start();
  const small = [
    "O’Neill",
    "Bjørn Łęcki",
    "Nguyễn Đức",
    "Жукова",
    "Νίκος",
    "يوسف",
    "מרים",
    "सुनील",
    "박서준",
    "ケンジー",
  ];
  expect(small.filter(needsScripts)).toEqual([]);
  expect(["王伟", "สมชาย", "Anna გიორგი"].every(needsScripts)).toBe(true);
});

test("an existing index takes up the table by itself", async () => {
  const { first, loadScripts } = await start("王伟", "李小明", "Zeng Fang", "გიორგი ბერიძე");
  expect(first("王伟")?.id).toBe("王伟");
  expect(first("Wang Wei")?.id).not.toBe("王伟");
  await loadScripts();
  expect(first("Wang Wei")).toEqual({ id: "王伟", match: "likely" });
  expect(first("Xiaoming Li")?.id).toBe("李小明");
  expect(first("曾芳")?.id).toBe("Zeng Fang");
  expect(first("Giorgi Beridze")?.id).toBe("გიორგი ბერიძე");
});

test("changes made before the table arrives are kept", async () => {
  const { index, first, loadScripts } = await start("王伟", "李娜");
  index.delete("李娜");
  index.set({ id: "王伟", name: "王伟", cabin: "A12" });
  await loadScripts();
  expect(first("Li Na")).toBeUndefined();
  expect(first("a12")?.id).toBe("王伟");
});

test("another character with the same sound is only possible", async () => {
  const { first, loadScripts } = await start("王伟");
  await loadScripts();
  expect(first("王薇")).toEqual({ id: "王伟", match: "possible" });
});

test("a typed character comes before its Latin spelling", async () => {
  const { first, loadScripts } = await start("Mei Wang", "王伟");
  await loadScripts();
  expect(first("王")?.id).toBe("王伟");
});

test("a failed download can be tried again", async () => {
  vi.doMock("any-ascii", () => Promise.reject(new Error("offline")));
  const { first, loadScripts } = await start("王伟");
  await expect(loadScripts()).rejects.toThrow();
  vi.doUnmock("any-ascii");
  await loadScripts();
  expect(first("Wang Wei")?.id).toBe("王伟");
});
