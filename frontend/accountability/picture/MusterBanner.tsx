import { address, type SeatProps } from "../../shell/index.ts";
import { ConfirmMuster } from "./ConfirmMuster.tsx";

/** The liaison has just counted those who stay, and is seldom on the picture. */
export default function MusterBanner({ seat }: SeatProps) {
  const wanted = seat.get("tally")?.dispersed && !address.value.pathname.endsWith("/picture");
  return wanted ? <ConfirmMuster seat={seat} /> : null;
}
