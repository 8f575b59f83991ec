import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { download } from "../reports/download.ts";
import type { Seat } from "../sync/index.ts";
import { Button, duration, Notice, Working } from "../ui/index.ts";
import type { Reading } from "./useReading.ts";
import "./afterwards.css";

/** Null, which a Figure shows as a dash, for what never happened. */
export const taken = (seconds: number | null | undefined): string | null =>
  seconds === null || seconds === undefined ? null : duration(seconds * 1000);

/** Why there is no answer yet, or no new one. */
export function Progress({ reading, what }: { reading: Reading<unknown>; what: string }) {
  if (reading.error) {
    return (
      <Notice tone="warning" action={<Button onClick={reading.again}>Try again</Button>}>
        {reading.error}
      </Notice>
    );
  }
  return reading.answer ? null : <Working>{what}</Working>;
}

interface DownloadProps {
  seat: Seat;
  path: string;
  method?: string;
  primary?: boolean;
  onDone?: () => void;
  children: ComponentChildren;
}

export function Download({ seat, path, method, primary, onDone, children }: DownloadProps) {
  const [busy, setBusy] = useState(false);
  const fetchIt = async () => {
    setBusy(true);
    await download(seat, path, method).finally(() => setBusy(false));
    onDone?.();
  };
  return (
    <Button kind={primary ? "primary" : "plain"} icon="document" aria-busy={busy} onClick={fetchIt}>
      {busy ? "Making it…" : children}
    </Button>
  );
}
