import { address, incidentOf, type SeatProps } from "../shell/index.ts";
import { trueNow } from "../sync/index.ts";
import { Notice, Time } from "../ui/index.ts";
import { casualtyOf } from "./signals.ts";

// Long enough to be seen. The Radio screen, which has no need of this banner, shows it for good.
const SHOWN_MS = 600_000;

export default function Cancelled({ seat }: SeatProps) {
  if (incidentOf(seat).outcome || address.value.pathname.endsWith("/radio")) return null;
  return (
    <>
      {seat.all("signal").map(
        ({ id, data }) =>
          data.cancelled_at &&
          trueNow.value - Date.parse(data.cancelled_at) < SHOWN_MS && (
            <Notice key={id} tone="warning" title={`${casualtyOf(data)} cancelled its distress signal`}>
              At <Time at={data.cancelled_at} />. Confirm by voice that all is well.
            </Notice>
          ),
      )}
    </>
  );
}
