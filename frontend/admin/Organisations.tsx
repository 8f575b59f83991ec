import { useState } from "preact/hooks";
import type { PanelProps } from "../shell/index.ts";
import { requestAs, type Schemas } from "../sync/index.ts";
import {
  Actions,
  Button,
  Choice,
  Form,
  Item,
  List,
  Sheet,
  sentence,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { Unread } from "./Unread.tsx";
import { useAnswer } from "./useAnswer.ts";

type Employer = Schemas["Employer"];

const ROUTE = "admin/organisations/";
const KINDS = [
  { value: "duty_holder", label: "Duty holder", hint: "Reports its own incidents" },
  { value: "rescue_centre", label: "Rescue centre", hint: "Sees the incidents of every duty holder" },
] as const;

function Editor({ admin, held, onDone }: { admin: string; held?: Employer; onDone: () => void }) {
  const form = useForm(null, { name: held?.name ?? "", kind: held?.kind ?? null });
  const act = async (method: string, done: string, body?: object) => {
    await requestAs(admin, held ? `${ROUTE}${held.id}/` : ROUTE, { method, body });
    onDone();
    toast(done);
  };
  const save = (values: typeof form.values) =>
    held ? act("PUT", "Renamed", { name: values.name }) : act("POST", "Added", values);
  return (
    <Sheet title={held?.name ?? "Add an organisation"} onClose={onDone}>
      <Form form={form} submit={held ? "Rename" : "Add"} onSubmit={save} inline>
        <TextField field={form.field("name")} label="Name" maxLength={200} required />
        {!held && <Choice field={form.field("kind")} label="Kind" options={KINDS} required />}
      </Form>
      {held && (
        <Button kind="quiet" onClick={() => act("DELETE", "Removed")}>
          Remove, if unused
        </Button>
      )}
    </Sheet>
  );
}

export default function Organisations({ identity }: PanelProps) {
  const all = useAnswer<Schemas["Organisations"]>(identity.id, ROUTE);
  const [open, setOpen] = useState<{ held?: Employer }>();
  const done = () => {
    setOpen(undefined);
    void all.reload();
  };
  return (
    <>
      <Unread from={[all]} />
      <List items={all.answer?.organisations ?? []} label="Organisations">
        {(held) => (
          <Item
            key={held.id}
            title={held.name}
            detail={sentence(held.kind)}
            onOpen={() => setOpen({ held })}
          />
        )}
      </List>
      {open && <Editor admin={identity.id} held={open.held} onDone={done} />}
      <Actions>
        <Button kind="primary" icon="plus" onClick={() => setOpen({})}>
          Add an organisation
        </Button>
      </Actions>
    </>
  );
}
