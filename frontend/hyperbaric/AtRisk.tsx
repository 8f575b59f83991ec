import { Countdown } from "../deadlines/Countdown.tsx";
import type { SeatProps } from "../shell/index.ts";
import { Notice } from "../ui/index.ts";
import { atRisk } from "./boats.ts";

export default function AtRisk({ seat }: SeatProps) {
  return (
    <>
      {atRisk(seat).map(({ name, due_72_hours }) => (
        <Notice key={name} tone="danger" title={`Divers in ${name} are still in distress`}>
          Life support: <Countdown due={due_72_hours} />
        </Notice>
      ))}
    </>
  );
}
