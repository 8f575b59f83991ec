/** After Integrated Offshore Emergency Response, 13.5.3 to 13.5.5. It cannot be dismissed. */

import type { SeatProps } from "../shell/index.ts";
import { Notice } from "../ui/index.ts";
import { atRisk } from "./boats.ts";

export default function Warning({ seat }: SeatProps) {
  const names = atRisk(seat).map(({ name }) => name);
  if (!names.length) return null;
  return (
    <Notice tone="danger" title={`${names.join(", ")}: open no hatch. Do not lift.`}>
      Either can kill. Only its life support supervisor or operator may allow it.
    </Notice>
  );
}
