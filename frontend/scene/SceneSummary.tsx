import { translated } from "../language/texts.ts";
import type { SeatProps } from "../shell/index.ts";
import { Card } from "../ui/index.ts";
import { Lines } from "./Lines.tsx";
import { helideckText, holderOf, intentionsText, POSTS } from "./state.ts";

export default function SceneSummary({ seat }: SeatProps) {
  const lines = {
    [translated("Intentions")]: intentionsText(seat),
    [translated("Helideck")]: helideckText(seat),
    [POSTS.osc]: holderOf(seat, "osc"),
    [POSTS.aco]: holderOf(seat, "aco"),
  };
  if (!Object.values(lines).some(Boolean)) return null;
  return (
    <Card>
      <Lines lines={lines} />
    </Card>
  );
}
