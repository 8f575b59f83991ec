import { useEffect, useMemo, useState } from "preact/hooks";
import { recall, type Seat } from "../sync/index.ts";
import { Button, messageOf, Notice, plural, Sheet } from "../ui/index.ts";
import { QrCode } from "../ui/QrCode.tsx";
import { codesOf, fileText, parcelId } from "./codes.ts";
import { keyOf } from "./key.ts";
import { seal } from "./sealing.ts";
import "./carrying.css";

const SHOWN_MS = 700;

export const unsentOf = (seat: Seat) => seat.entries.value.filter(({ state }) => state === "saved");

function sealed(seat: Seat): { codes: string[]; file: File; count: number } | string {
  const key = seat.identity && keyOf(seat.identity);
  if (!key) return "This device has had no link since it was updated, so it cannot seal them. Use voice.";
  try {
    const entries = unsentOf(seat);
    const from = { author: seat.member, incident: seat.id };
    const parcel = seal(key, from, entries, recall<number>("clock") ?? 0);
    const codes = codesOf(parcel);
    const file = new File([fileText(codes)], `ioer-entries-${parcelId(parcel)}.txt`, { type: "text/plain" });
    return { codes, file, count: entries.length };
  } catch (error) {
    return messageOf(error);
  }
}

function Codes({ codes }: { codes: string[] }) {
  const [turn, setTurn] = useState(0);
  const [running, setRunning] = useState(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  useEffect(() => {
    if (!running || codes.length < 2) return;
    const timer = setInterval(() => setTurn((last) => (last + 1) % codes.length), SHOWN_MS);
    return () => clearInterval(timer);
  }, [running, codes]);
  const step = (by: number) => {
    setRunning(false);
    setTurn((turn + by + codes.length) % codes.length);
  };
  const label = `Code ${turn + 1} of ${codes.length}`;
  return (
    <div class="stack parcel-codes">
      <QrCode text={codes[turn] ?? ""} label={label} />
      {codes.length > 1 && (
        <div class="row">
          <Button icon="back" aria-label="Previous code" onClick={() => step(-1)} />
          <b>{label}</b>
          <Button icon="next" aria-label="Next code" onClick={() => step(1)} />
          <Button onClick={() => setRunning(!running)}>{running ? "Pause" : "Play"}</Button>
        </div>
      )}
    </div>
  );
}

function save(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Give({ seat, onClose }: { seat: Seat; onClose: () => void }) {
  // Sealed once, so that the codes do not change under the other device's camera.
  const parcel = useMemo(() => sealed(seat), [seat]);
  if (typeof parcel === "string") {
    return (
      <Sheet title="Hand over entries" onClose={onClose}>
        <Notice tone="danger">{parcel}</Notice>
      </Sheet>
    );
  }
  const files = [parcel.file];
  return (
    <Sheet title={`Hand over ${plural(parcel.count, "entry", "entries")}`} onClose={onClose}>
      <p>On the other device, open the outbox and tap Take entries.</p>
      <Codes codes={parcel.codes} />
      <Button icon="document" onClick={() => save(parcel.file)}>
        Save as a file
      </Button>
      {navigator.canShare?.({ files }) && (
        <Button onClick={() => navigator.share({ files }).catch(() => {})}>Share the file</Button>
      )}
      <p class="muted">
        Only the server can read them, and they stay in your name. This device keeps them too, and nothing is
        stored twice. Photos and documents are not handed over.
      </p>
    </Sheet>
  );
}
