import type { ComponentChildren } from "preact";
import { now } from "../sync/clock.ts";
import type { Entry } from "../sync/db.ts";
import type { Phase } from "../sync/types.ts";
import { duration, utc } from "./time.ts";
import { number, sentence } from "./words.ts";

/** Red is only for danger. */
export type Tone = "neutral" | "info" | "good" | "warning" | "danger";

interface Toned {
  tone?: Tone;
  children: ComponentChildren;
}

export function Badge({
  tone = "neutral",
  children,
}: {
  tone?: Tone | "exercise";
  children: ComponentChildren;
}) {
  return <span class={`badge ${tone}`}>{children}</span>;
}

export function PhaseBadge({ phase }: { phase: Phase | null }) {
  return phase ? <span class={`badge phase ${phase}`}>{sentence(phase)}</span> : <Badge>No phase yet</Badge>;
}

export function EntryBadge({ state }: { state: Entry["state"] }) {
  if (state === "saved") return <Badge tone="warning">Saved on this phone</Badge>;
  return state === "sent" ? <Badge tone="good">Sent</Badge> : <Badge tone="danger">Rejected</Badge>;
}

export function Notice({
  tone = "info",
  title,
  action,
  children,
}: Partial<Toned> & { title?: string; action?: ComponentChildren }) {
  return (
    <div class={`notice ${tone}`}>
      <div>
        {title && <strong>{title}</strong>}
        {children}
      </div>
      {action}
    </div>
  );
}

export function Card({
  title,
  action,
  children,
}: {
  title?: string;
  action?: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <section class="card">
      {(title || action) && (
        <div class="card-head">
          {title && <h2>{title}</h2>}
          {action}
        </div>
      )}
      {children}
    </section>
  );
}

export function Figures({ children }: { children: ComponentChildren }) {
  return <dl class="figures">{children}</dl>;
}

interface FigureProps {
  label: string;
  /** An unknown figure shows as a dash, never as 0. */
  value: number | string | null | undefined;
  tone?: Tone;
  large?: boolean;
}

export function Figure({ label, value, tone = "neutral", large }: FigureProps) {
  return (
    <div class={`figure ${tone}${large ? " large" : ""}`}>
      <dt>{label}</dt>
      <dd>{typeof value === "number" ? number(value) : (value ?? "–")}</dd>
    </div>
  );
}

/** Labelled values. Those with no value are left out. */
export function Facts({ facts }: { facts: [label: string, value: ComponentChildren][] }) {
  return (
    <dl class="facts">
      {facts
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Empty({ children }: { children: ComponentChildren }) {
  return <p class="empty">{children}</p>;
}

/** For a wait of unknown length. */
export function Working({ children }: { children: ComponentChildren }) {
  return (
    <label class="stack working">
      <span role="status">{children}</span>
      <progress />
    </label>
  );
}

export function Time({ at }: { at: string | number }) {
  return <time dateTime={new Date(at).toISOString()}>{utc(at)}</time>;
}

/** How long ago, by the server's clock: "12 min". It keeps itself current. */
export function Since({ at }: { at: string | number }) {
  return <>{duration(now.value - new Date(at).getTime())}</>;
}
