import { hrefFor, type SeatProps } from "../shell/index.ts";
import { Primacy } from "./Police.tsx";

export default function OnClosing({ seat }: SeatProps) {
  const [tally, closed] = [seat.get("tally"), seat.get("incident")?.outcome];
  const over = tally?.dispersed && (closed || tally.all_accounted);
  return (
    <>
      {!closed && !tally?.all_accounted && !seat.get("suspension") && (
        <p class="muted">
          Only held up by the conditions? <a href={hrefFor(seat, "response/suspension")}>Suspend instead</a>.
        </p>
      )}
      {(over || seat.get("primacy")) && <Primacy seat={seat} />}
    </>
  );
}
