import { useDesk } from "../incidents/listings.ts";
import type { Identity } from "../sync/index.ts";
import { SignalCard } from "./SignalCard.tsx";
import { signalsOf } from "./signals.ts";

/** The signals that nobody has dealt with. */
export default function Waiting({ identity }: { identity: Identity }) {
  const desk = useDesk(identity);
  const waiting = desk ? signalsOf(desk).filter(({ data }) => data.state === "open") : [];
  if (!desk || !waiting.length) return null;
  return (
    <section class="stack" aria-label="Distress signals">
      {waiting.map((signal) => (
        <SignalCard key={signal.id} desk={desk} signal={signal} />
      ))}
    </section>
  );
}
