/** A report being written. It is filled once, and after that changes only when its writer says so. */

import { useEffect, useState } from "preact/hooks";
import type { Schemas, Seat } from "../sync/index.ts";
import { type FormState, useForm } from "../ui/index.ts";
import { asked, type Format, type Values } from "./forms.ts";

type Filling = Schemas["MessageDraft"];

// In a large evacuation the records change many times a second.
const PAUSE_MS = 3000;

/** The server's latest filling, asked for again whenever the records change. Null while it cannot be had. */
function useLatest(seat: Seat, format: Format): Filling | null | undefined {
  const [latest, setLatest] = useState<Filling | null>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopped = false;
    let heard: number | undefined;
    const look = async () => {
      const cursor = seat.feed.records.cursor.peek();
      if (cursor !== heard) {
        const answer = await seat.request<Filling>(`messages/drafts/${format}/`).catch(() => null);
        if (stopped) return;
        heard = answer?.fields ? cursor : undefined;
        setLatest(answer?.fields ? answer : null);
      }
      timer = setTimeout(look, PAUSE_MS);
    };
    void look();
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [seat, format]);
  return latest;
}

export interface Draft {
  form: FormState<Values>;
  /** When it was filled, if it has been. */
  filled?: string;
  link: "asking" | "lost" | "live";
  /** By field: what the picture says now, where that is not what it said then. */
  news: Values;
  /** Takes the news of these fields or, with `keep`, leaves them as they are written. */
  settle(names: string[], keep?: boolean): void;
  discard(): void;
}

export function useDraft(seat: Seat, format: Format): Draft {
  const latest = useLatest(seat, format);
  const basis = useForm<Partial<Filling>>(`report-basis:${format}`, {});
  const { fields = {}, at } = basis.values;
  const form = useForm<Values>(`report:${format}`, fields);
  // One that was only looked at is no draft: next time it is filled afresh.
  useEffect(() => () => void (Object.keys(form.changed).length || basis.reset()), []);
  useEffect(() => {
    if (!latest || at) return;
    // What was typed with no link has yet to be set against the picture.
    const untyped = Object.entries(latest.fields).filter(([name]) => !(name in form.changed));
    basis.set({ fields: Object.fromEntries(untyped), at: latest.at });
  }, [latest, at]);

  const news = Object.fromEntries(
    asked(format, form.values)
      .map(({ name }) => [name, at ? latest?.fields[name] : undefined] as const)
      .filter(([name, now]) => now !== undefined && now !== fields[name] && now !== form.values[name]),
  );
  return {
    form,
    filled: at,
    link: latest === null || seat.feed.link.value === "cut_off" ? "lost" : latest ? "live" : "asking",
    news,
    settle(names, keep) {
      const taken = Object.entries(latest?.fields ?? {}).filter(([name]) => names.includes(name));
      // A field that was never typed in goes on following its filling.
      const typed = taken.filter(([name]) => name in form.changed);
      if (!keep) form.set(Object.fromEntries(typed));
      basis.set({ fields: { ...fields, ...Object.fromEntries(taken) }, at: latest?.at });
    },
    discard() {
      form.reset();
      basis.reset();
    },
  };
}

/** Whether this report has been started on this device and not issued. */
export const useStarted = (format: Format): boolean =>
  Object.keys(useForm(`report:${format}`, {}).changed).length > 0;
