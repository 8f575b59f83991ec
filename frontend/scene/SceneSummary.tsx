import type { SeatProps } from "../shell/index.ts";
import { Card, Facts } from "../ui/index.ts";
import { helideckText, holderOf, intentionsText, POSTS } from "./state.ts";

export default function SceneSummary({ seat }: SeatProps) {
  const facts: [string, string | undefined][] = [
    ["Intentions", intentionsText(seat)],
    ["Helideck", helideckText(seat)],
    [POSTS.osc, holderOf(seat, "osc")],
    [POSTS.aco, holderOf(seat, "aco")],
  ];
  if (!facts.some(([, text]) => text)) return null;
  return (
    <Card title="On scene">
      <Facts facts={facts} />
    </Card>
  );
}
