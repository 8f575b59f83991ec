import { hrefFor, type SeatProps } from "../shell/index.ts";
import { Icon } from "../ui/index.ts";

export default function PaperLink({ seat }: SeatProps) {
  const leave = (event: { currentTarget: HTMLElement }) => event.currentTarget.closest("dialog")?.close();
  return (
    <a class="button quiet" href={hrefFor(seat, "paper")} onClick={leave}>
      <Icon name="document" />
      Print, or enter from paper
    </a>
  );
}
