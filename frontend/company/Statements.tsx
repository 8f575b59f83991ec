/** After Finland's Maritime Search and Rescue Manual, 3.8 and annex 11. */

import { useState } from "preact/hooks";
import { Countdown } from "../deadlines/Countdown.tsx";
import { save, useKept } from "../evacuation/entries.ts";
import { incidentOf, type SeatProps } from "../shell/index.ts";
import { copy } from "../ui/copy.ts";
import {
  Actions,
  Badge,
  Button,
  Card,
  Form,
  Item,
  List,
  Notice,
  ReasonSheet,
  Sheet,
  sentence,
  TextField,
  useForm,
  utc,
} from "../ui/index.ts";
import { DraftSheet } from "./DraftSheet.tsx";
import { atCentre } from "./sides.ts";
import { firstDue, type Signatory, type Statement, speaksFor, statementsOf } from "./statements.ts";
import "./company.css";

type Props = SeatProps & { statement: Statement };
/** The version that was on screen when they asked, which an edit meanwhile must not change. */
type Approving = { statement: string; version: string; party: Signatory };

function TelephoneSheet({
  seat,
  approving,
  onClose,
}: SeatProps & { approving: Approving; onClose: () => void }) {
  const form = useForm(`approval:${approving.version}:${approving.party}`, { given_by: "" });
  const submit = async (values: typeof form.values) => {
    await save(seat, "Approval saved", [{ type: "statement.approved", data: { ...approving, ...values } }]);
    onClose();
  };
  return (
    <Sheet title={`${sentence(approving.party)}: approval by telephone`} onClose={onClose}>
      <Form form={form} submit="Save approval" onSubmit={submit}>
        <TextField
          field={form.field("given_by")}
          label="Who approved these words?"
          maxLength={200}
          required
        />
      </Form>
    </Sheet>
  );
}

function Approvals({ seat, statement }: Props) {
  const [approving, setApproving] = useState<Approving>();
  const about = { statement: statement.id, version: statement.version };
  const action = (party: Signatory) => {
    if (statement.released || statement.typed_count) return <Badge>Not approved</Badge>;
    const approve = () =>
      save(seat, "Approval saved", [{ type: "statement.approved", data: { ...about, party } }]);
    if (speaksFor(seat, party)) return <Button onClick={approve}>Approve</Button>;
    if (!atCentre(seat)) return <Badge tone="warning">Awaited</Badge>;
    return <Button onClick={() => setApproving({ ...about, party })}>By telephone</Button>;
  };
  return (
    <>
      <List items={statement.approvals} label="Approvals">
        {({ party, given, given_by }) => (
          <Item
            key={party}
            title={sentence(party)}
            detail={given && `${given_by || given.by}, ${utc(given.at)}`}
          >
            {given ? <Badge tone="good">Approved</Badge> : action(party)}
          </Item>
        )}
      </List>
      {approving && (
        <TelephoneSheet seat={seat} approving={approving} onClose={() => setApproving(undefined)} />
      )}
    </>
  );
}

function StatementCard({ seat, statement, onEdit }: Props & { onEdit: () => void }) {
  const { id, version, released, approvals, typed_count } = statement;
  const wording = `${incidentOf(seat).exercise ? "EXERCISE\n\n" : ""}${statement.wording}`;
  const release = () =>
    save(seat, "Release saved", [{ type: "statement.released", data: { statement: id, version } }]);
  const withdraw = () =>
    save(seat, "Draft withdrawn", [{ type: "statement.withdrawn", data: { statement: id } }]);
  return (
    <Card title={released ? `Released at ${utc(released.at)}` : "Draft: not for release"}>
      <p class="company-words">{wording}</p>
      {typed_count && (
        <Notice tone="warning" title={`“${typed_count}” cannot be checked`}>
          Take head counts out of the words, and tick a confirmed figure instead.
        </Notice>
      )}
      <Approvals seat={seat} statement={statement} />
      {released && <Button onClick={() => copy(wording)}>Copy for the media</Button>}
      {!released && (
        <div class="row">
          {approvals.every(({ given }) => given) && (
            <Button kind="primary" onClick={release}>
              Release
            </Button>
          )}
          <Button onClick={onEdit}>Edit</Button>
          <Button kind="quiet" onClick={withdraw}>
            Withdraw
          </Button>
        </div>
      )}
    </Card>
  );
}

export default function Statements({ seat }: SeatProps) {
  const [open, setOpen] = useKept<string>("statement");
  const statements = statementsOf(seat);
  const editing = statements.find(({ id }) => id === open);
  const due = firstDue(seat);
  const unsent = seat
    .pending("statement.drafted", "statement.approved", "statement.released", "statement.withdrawn")
    .some(({ state }) => state === "saved");
  const close = () => setOpen(null);
  const request = () =>
    save(seat, "A statement is due in 30 minutes", [{ type: "statement.requested", data: {} }]);
  const waive = (reason: string) =>
    save(seat, "No statement needed", [{ type: "statement.waived", data: { reason } }]);
  return (
    <>
      {due && (
        <Notice
          tone="warning"
          title="The first statement is due"
          action={atCentre(seat) && <Button onClick={() => setOpen("waive")}>Not needed</Button>}
        >
          <Countdown due={due} />
        </Notice>
      )}
      {!due && !statements.length && (
        <Notice action={<Button onClick={request}>One is needed</Button>}>No statement is due.</Notice>
      )}
      {statements.map((each) => (
        <StatementCard key={each.id} seat={seat} statement={each} onEdit={() => setOpen(each.id)} />
      ))}
      {unsent && (
        <Notice tone="warning">Saved on this device. It counts once the server has checked it.</Notice>
      )}
      {statements.every(({ released }) => released) && (
        <Actions>
          <Button kind="primary" icon="plus" onClick={() => setOpen("new")}>
            Draft a statement
          </Button>
        </Actions>
      )}
      {(open === "new" || editing) && <DraftSheet seat={seat} statement={editing} onClose={close} />}
      {open === "waive" && (
        <ReasonSheet
          title="No statement is needed"
          submit="Save"
          draft="waive"
          onReason={waive}
          onClose={close}
        />
      )}
    </>
  );
}
