import { inDoubt } from "../accountability/picture/standing.ts";
import { hrefFor, incidentOf, type SeatProps } from "../shell/index.ts";
import { Icon } from "../ui/index.ts";

/** A phone has no tab for Closing. */
export default function ReadyToClose({ seat }: SeatProps) {
  const tally = seat.get("tally");
  if (!tally?.dispersed || !tally.all_accounted || inDoubt(seat) || incidentOf(seat).outcome) return null;
  return (
    <div class="row">
      <a class="button" href={hrefFor(seat, "closing")}>
        <Icon name="check" />
        Go to Closing
      </a>
    </div>
  );
}
