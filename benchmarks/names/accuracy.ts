/** Prints the accuracy table. Constants were tuned on every other query; the rest check that they carry over. */
import { likelyWhenRemoved, readSuite, reversed, SUITES, type Suite, score } from "./suites.ts";

const folder = process.argv[2] ?? "";
const line = (...cells: (string | number)[]) => console.log(`| ${cells.join(" | ")} |`);
const percent = (value: number) => (Number.isNaN(value) ? "-" : value.toFixed(1));

async function report(name: string, part: string, suite: Suite): Promise<void> {
  const { present, absent, first, firstFive, rightLikely, wrongLikely, absentLikely } = await score(suite);
  const figures = [first, firstFive, rightLikely, wrongLikely, absentLikely, await likelyWhenRemoved(suite)];
  line(name, part, `${present} / ${absent}`, ...figures.map(percent));
}

const HEADINGS = [
  "Suite",
  "Queries",
  "Listed / absent",
  "First",
  "First five",
  "Right and likely",
  "Wrong and likely",
  "Absent, likely",
  "Removed, likely",
];
line(...HEADINGS);
line(...HEADINGS.map(() => "---"));
for (const name of SUITES) {
  const suite = readSuite(folder, name);
  const half = (which: number) => ({ ...suite, queries: suite.queries.filter((_, i) => i % 2 === which) });
  await report(name, "all", suite);
  await report(name, "tuning", half(0));
  await report(name, "check", half(1));
  if (name === "scripts") await report(name, "reversed", reversed(suite));
}
