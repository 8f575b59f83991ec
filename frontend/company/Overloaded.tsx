import { hrefFor, type SeatProps } from "../shell/index.ts";
import { Notice, plural } from "../ui/index.ts";
import { atCentre, onshore } from "./sides.ts";

export function Overloaded({ seat }: SeatProps) {
  const open = (atCentre(seat) || onshore(seat)) && (
    <a class="button" href={hrefFor(seat, "company/receptors")}>
      Open
    </a>
  );
  return (
    <>
      {seat
        .all("receptor")
        .filter(({ data }) => data.over)
        .map(({ id, data }) => (
          <Notice key={id} tone="warning" title={`${data.name} is over its lifeboat capacity`} action={open}>
            Move {plural(data.over, "person", "people")} on as soon as possible.
          </Notice>
        ))}
    </>
  );
}

export default Overloaded;
