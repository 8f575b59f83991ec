import Passing from "../carrying/Passing.tsx";
import { Frame, pageUser } from "../shell/index.ts";
import { Card, Item } from "../ui/index.ts";
import { BlankForms } from "./BlankForms.tsx";
import { EnterCall } from "./EnterCall.tsx";

/** What needs no incident. */
export default function Page({ rest }: { rest: string }) {
  const identity = pageUser.value;
  const opens = identity?.roles.some((role) => role !== "observer") && identity;
  if (rest === "call" && opens) {
    return (
      <Frame title="Enter a first-call card">
        <EnterCall identity={opens} />
      </Frame>
    );
  }
  return (
    <Frame title="When the screen fails">
      <Card title="Print">
        <p class="muted">Keep some by the radio. A list is printed from its incident's Lists screen.</p>
        <BlankForms />
      </Card>
      {opens && (
        <ul class="list">
          <Item
            title="Enter a first-call card"
            detail="Opens an incident at the time of the call"
            href={`/paper/call?as=${opens.id}`}
          />
        </ul>
      )}
      <Passing />
    </Frame>
  );
}
