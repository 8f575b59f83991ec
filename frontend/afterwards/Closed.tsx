import { hrefFor, type SeatProps } from "../shell/index.ts";

export default function Closed({ seat }: SeatProps) {
  if (!seat.get("incident")?.outcome) return null;
  return (
    <a class="button primary" href={hrefFor(seat, "review")}>
      Review the incident
    </a>
  );
}
