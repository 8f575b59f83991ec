/** Reads the name suites and scores the app's search on them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadScripts, NameIndex, needsScripts } from "../../frontend/accountability/search/index.ts";

export const SUITES = ["titanic", "febrl", "historical", "scripts"] as const;

export interface Suite {
  people: { id: string; name: string }[];
  /** An empty id means that the person is not on the list. */
  queries: { query: string; id: string }[];
}

/** Percentages, and the numbers of queries behind them. */
export interface Figures {
  present: number;
  absent: number;
  first: number;
  firstFive: number;
  rightLikely: number;
  wrongLikely: number;
  absentLikely: number;
}

function rows(path: string): [string, string][] {
  const lines = readFileSync(path, "utf8").trim().split(/\r?\n/).slice(1);
  const unquote = (cell = "") => (cell.startsWith('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell);
  return lines.map((line) => {
    const cells = /^("(?:[^"]|"")*"|[^,]*),(.*)$/.exec(line);
    return [unquote(cells?.[1]), unquote(cells?.[2])];
  });
}

export function readSuite(folder: string, suite: string): Suite {
  return {
    people: rows(join(folder, suite, "manifest.csv")).map(([id, name]) => ({ id, name })),
    queries: rows(join(folder, suite, "queries.csv")).map(([query, id]) => ({ query, id })),
  };
}

/** The list holds each query's spelling and the query is the list's, which puts other scripts on the list. */
export function reversed({ people, queries }: Suite): Suite {
  const spelling = new Map(queries.map(({ query, id }) => [id, query]));
  return {
    people: people.map(({ id, name }) => ({ id, name: spelling.get(id) ?? name })),
    queries: people.filter(({ id }) => spelling.has(id)).map(({ id, name }) => ({ query: name, id })),
  };
}

/** The same queries, each put to the list without its person: many more absent people than a suite has. */
export async function likelyWhenRemoved({ people, queries }: Suite): Promise<number> {
  const index = await indexOf({ people, queries });
  const byId = new Map(people.map((person) => [person.id, person]));
  const present = queries.filter(({ id }) => id);
  const fooled = present.filter(({ query, id }) => {
    index.delete(id);
    const likely = index.search(query).some(({ match }) => match === "likely");
    index.set({ id, ref: id, name: byId.get(id)?.name ?? "" });
    return likely;
  });
  return (100 * fooled.length) / present.length;
}

export async function indexOf({ people, queries }: Suite): Promise<NameIndex> {
  const index = new NameIndex();
  for (const { id, name } of people) index.set({ id, name, ref: id });
  const texts = [...people.map(({ name }) => name), ...queries.map(({ query }) => query)];
  if (texts.some(needsScripts)) await loadScripts();
  return index;
}

export async function score(suite: Suite): Promise<Figures> {
  const index = await indexOf(suite);
  const answers = suite.queries.map(({ query, id }) => {
    const matches = index.search(query);
    return {
      id,
      place: matches.findIndex((match) => match.id === id),
      likely: matches.some(({ match }) => match === "likely"),
    };
  });
  type Answer = (typeof answers)[number];
  const percent = (among: Answer[], test: (answer: Answer) => boolean) =>
    (100 * among.filter(test).length) / among.length;
  const present = answers.filter(({ id }) => id);
  const absent = answers.filter(({ id }) => !id);
  return {
    present: present.length,
    absent: absent.length,
    first: percent(present, ({ place }) => place === 0),
    firstFive: percent(present, ({ place }) => place >= 0 && place < 5),
    rightLikely: percent(
      present.filter(({ place }) => place === 0),
      ({ likely }) => likely,
    ),
    wrongLikely: percent(present, ({ place, likely }) => place !== 0 && likely),
    absentLikely: percent(absent, ({ likely }) => likely),
  };
}
