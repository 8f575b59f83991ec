import "./medevac.css";
import type { SeatProps } from "../shell/index.ts";
import { Card, List } from "../ui/index.ts";
import { CaseRow } from "./CaseRow.tsx";
import { casesOf, isOpen } from "./cases.ts";

export default function OpenCases({ seat }: SeatProps) {
  const cases = casesOf(seat).filter(isOpen);
  if (!cases.length) return null;
  return (
    <Card title="Open medevacs">
      <List items={cases} label="Open medevacs" pageSize={3}>
        {(each) => <CaseRow key={each.id} seat={seat} each={each} />}
      </List>
    </Card>
  );
}
