import type { SeatProps } from "../shell/index.ts";
import { Card } from "../ui/index.ts";
import { SignalFacts } from "./SignalCard.tsx";

/** The signals that belong to this incident, as last heard. */
export default function OwnSignals({ seat }: SeatProps) {
  return (
    <>
      {seat.all("signal").map(({ id, data }) => (
        <Card key={id} title={data.title}>
          <SignalFacts signal={data} />
        </Card>
      ))}
    </>
  );
}
