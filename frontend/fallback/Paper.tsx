import { seesNames } from "../accountability/roster.ts";
import Passing from "../carrying/Passing.tsx";
import { mayAnswer } from "../incidents/items.ts";
import { hrefFor, type ScreenProps } from "../shell/index.ts";
import { Button, Card, Icon, Item, List, number } from "../ui/index.ts";
import { BlankForms } from "./BlankForms.tsx";
import { EnterCall } from "./EnterCall.tsx";
import { EnterCheckIns } from "./EnterCheckIns.tsx";
import { EnterCounts } from "./EnterCounts.tsx";
import { printList } from "./ListSheet.tsx";
import { listed } from "./prints.ts";

export default function Paper({ seat, rest }: ScreenProps) {
  const counts = seat.roles.some((role) => role !== "observer");
  const forms = [
    { id: "list", title: "Check-ins from a list", Form: EnterCheckIns, offered: seesNames(seat) },
    { id: "counts", title: "Counts from a count sheet", Form: EnterCounts, offered: counts },
    { id: "call", title: "A first call from its card", Form: EnterCall, offered: mayAnswer(seat, "nature") },
  ].filter(({ offered }) => offered);
  const open = forms.find(({ id }) => id === rest);
  if (open) {
    return (
      <>
        <div class="row">
          <a class="button quiet" href={hrefFor(seat, "paper")} aria-label="Back to Paper">
            <Icon name="back" />
            Back
          </a>
          <h2>{open.title}</h2>
        </div>
        <open.Form seat={seat} />
      </>
    );
  }
  const people = listed(seat).length;
  return (
    <div class="columns">
      <Card title="Print">
        <p class="muted">Printing needs no link.</p>
        {people > 0 && (
          <Button kind="primary" icon="list" onClick={() => printList(seat)}>
            {`Print the list (${number(people)})`}
          </Button>
        )}
        {!people && seesNames(seat) && <p>Once there is a list, you can print it here.</p>}
        <BlankForms seat={seat} />
      </Card>
      {forms.length > 0 && (
        <Card title="Enter from paper">
          <p class="muted">Each entry is logged at the time that the paper gives.</p>
          <List items={forms} label="Enter from paper">
            {({ id, title }) => <Item key={id} title={title} href={hrefFor(seat, `paper/${id}`)} />}
          </List>
        </Card>
      )}
      <Passing seat={seat} />
    </div>
  );
}
