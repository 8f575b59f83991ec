import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Unsent } from "../evacuation/fields.tsx";
import type { MarkRow } from "../map/index.ts";
import { Badge, duration, Facts, Figure, Figures, Notice, number } from "../ui/index.ts";
import type { Assignment } from "./assignments.ts";
import "./search.css";
import { type Division, type Orders, PATTERNS, percent } from "./words.ts";

/** Each step starts at its top, where its verdict is. */
export function useTop(step: unknown): void {
  useLayoutEffect(() => void document.querySelector("main")?.scrollTo(0, 0), [step]);
}

export function Folded(props: { title: string; open?: boolean; children: ComponentChildren }) {
  return (
    <details class="search-folded" open={props.open}>
      <summary>{props.title}</summary>
      <div class="stack">{props.children}</div>
    </details>
  );
}

export const Lines = ({ lines }: { lines: { label: string; text: string }[] }) => (
  <Facts facts={lines.map(({ label, text }) => [label, text])} />
);

export const Warnings = ({ warnings }: { warnings: string[] }) => (
  <>
    {warnings.map((warning) => (
      <Notice key={warning} tone="warning">
        {warning}
      </Notice>
    ))}
  </>
);

export const Assumptions = ({ assumptions }: { assumptions: string[] }) => (
  <ul class="search-assumptions" aria-label="Assumptions">
    {assumptions.map((assumption) => (
      <li key={assumption}>{assumption}</li>
    ))}
  </ul>
);

export const Odds = ({ of }: { of: Pick<Division, "poc" | "pod" | "pos"> }) => (
  <Figures>
    <Figure label="It is there (POC)" value={percent(of.poc)} />
    <Figure label="Seen if there (POD)" value={percent(of.pod)} />
    <Figure label="Success (POS)" value={percent(of.pos)} tone="info" />
  </Figures>
);

export const summary = (orders: Orders): string =>
  [
    PATTERNS[orders.pattern],
    `${number(orders.square_miles)} NM²`,
    duration(Math.max(1, orders.minutes) * 60_000),
    `sweep width ${orders.sweep_width} NM`,
    `coverage ${orders.coverage}`,
    `detection ${percent(orders.pod)}`,
    `success ${percent(orders.pos)}`,
  ].join(" · ");

export function Progress({ of }: { of: Assignment }) {
  const outcome = of.found ? "Found it" : of.percent ? "Nothing found" : "Not searched";
  const words = {
    assigned: "Not started",
    started: "Searching",
    finished: of.percent && of.percent < 100 ? `${outcome}, ${of.percent}%` : outcome,
    replaced: "Replaced",
    ended: "Ended",
  };
  const tone = of.state === "assigned" ? "warning" : of.state === "started" ? "info" : "neutral";
  return (
    <>
      <Badge tone={tone}>{words[of.state]}</Badge>
      <Unsent when={of.unsent} />
    </>
  );
}

/** Its area, its legs and where they start. */
export function marksFor(orders: Orders, id: string, label: string): MarkRow[] {
  const points = (places: Orders["corners"]) => places.map(({ lat, lon }) => [lat, lon]);
  return [
    { id: `${id}:area`, data: { shape: "polygon", label: "", points: points(orders.corners), dashed: true } },
    { id: `${id}:legs`, data: { shape: "line", label: "", points: points([orders.start, ...orders.legs]) } },
    { id, data: { shape: "point", symbol: "dot", label, points: points([orders.start]) } },
  ];
}
