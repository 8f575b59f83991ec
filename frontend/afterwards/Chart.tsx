import type { Schemas } from "../sync/index.ts";
import { number, plural, utc } from "../ui/index.ts";

type Counts = Schemas["AfterAction"]["counts"];

interface Props {
  counts: Counts;
  start: number;
  end: number;
  /** The moment to mark. */
  cursor?: number;
}

const LINES = [
  ["expected", "Expected", "true", "expected"],
  ["known", "Known then", "known", "accounted"],
  ["true", "Turned out", "true", "accounted"],
] as const;

export const hasCounts = (counts: Counts): boolean =>
  [...counts.true, ...counts.known].some(({ accounted }) => accounted > 0);

/** People accounted for over time. Its words are outside the drawing, so they keep their size. */
export function Chart({ counts, start, end, cursor }: Props) {
  const all = [...counts.true, ...counts.known];
  const top = Math.max(1, ...all.flatMap(({ accounted, expected }) => [accounted, expected ?? 0]));
  const x = (moment: number) => Math.min(100, Math.max(0, (100 * (moment - start)) / (end - start || 1)));
  const path = (side: keyof Counts, figure: "accounted" | "expected") =>
    counts[side]
      .filter((count) => count[figure] !== null)
      .map((count, index) => {
        const [across, down] = [x(Date.parse(count.at)), 100 - (100 * (count[figure] ?? 0)) / top];
        return index ? `H${across}V${down}` : `M${across} ${down}`;
      })
      .join("")
      .replace(/.$/, "$&H100");
  const last = counts.true.at(-1)?.accounted ?? 0;
  return (
    <figure class="count-chart">
      <figcaption class="row muted">
        {LINES.map(([id, title]) => (
          <span key={id} class={`count-key ${id}`}>
            {title}
          </span>
        ))}
      </figcaption>
      <span class="muted">{plural(top, "person", "people")}</span>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img">
        <title>People accounted for over time, ending at {number(last)}</title>
        {LINES.map(([id, , side, figure]) => (
          <path key={id} class={id} d={path(side, figure)} />
        ))}
        {cursor !== undefined && <path class="cursor" d={`M${x(cursor)} 0V100`} />}
      </svg>
      <div class="count-ends muted">
        <span>{utc(start)}</span>
        <span>{utc(end)}</span>
      </div>
    </figure>
  );
}
