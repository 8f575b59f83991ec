import { useState } from "preact/hooks";
import { CopyButton } from "../accounts/secrets.tsx";
import type { PanelProps } from "../shell/index.ts";
import { requestAs, type Schemas } from "../sync/index.ts";
import {
  Actions,
  Button,
  Facts,
  Form,
  Item,
  List,
  Select,
  Sheet,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { Ago } from "./Person.tsx";
import { Unread } from "./Unread.tsx";
import { useAnswer } from "./useAnswer.ts";

type Token = Schemas["ApiTokens"]["tokens"][number];

const ROUTE = "admin/tokens/";
const nameOf = ({ name }: Token) => name || "Unnamed";

function NewToken({ admin, onClose }: { admin: string; onClose: () => void }) {
  const staff = useAnswer<Schemas["StaffAccounts"]>(admin, "admin/accounts/");
  const form = useForm(null, { name: "", account: null as string | null });
  const [made, setMade] = useState<Schemas["IssuedToken"]>();
  const make = async (body: typeof form.values) => setMade(await requestAs(admin, ROUTE, { body }));
  const holders = (staff.answer?.accounts ?? []).filter(({ active }) => active);
  return (
    <Sheet title="New token" onClose={onClose}>
      <Unread from={[staff]} />
      {made ? (
        <>
          <p>Copy it now. It is not shown again.</p>
          <p class="secret">{made.token}</p>
          <CopyButton text={made.token} what="token" />
        </>
      ) : (
        <Form form={form} submit="Make token" onSubmit={make}>
          <TextField field={form.field("name")} label="What it is for" maxLength={200} required />
          <Select
            field={form.field("account")}
            label="Acts as"
            hint="It can do all that they can, with no password or code."
            options={holders.map(({ id, name }) => ({ value: id, label: name }))}
            required
          />
        </Form>
      )}
    </Sheet>
  );
}

export default function Tokens({ identity }: PanelProps) {
  const all = useAnswer<Schemas["ApiTokens"]>(identity.id, ROUTE);
  const [open, setOpen] = useState<Token | "new">();
  const close = () => {
    setOpen(undefined);
    void all.reload();
  };
  const revoke = async (token: Token) => {
    await requestAs(identity.id, `${ROUTE}${token.id}/`, { method: "DELETE" });
    close();
    toast(`Revoked ${nameOf(token)}`);
  };
  const used = ({ used }: Token) =>
    used ? (
      <>
        Used <Ago at={used} />
      </>
    ) : (
      "No use noted"
    );
  return (
    <>
      <Unread from={[all]} />
      <List
        items={all.answer?.tokens ?? []}
        label="API tokens"
        empty={all.answer && "There are no tokens. Make one for each program that uses the API."}
      >
        {(token) => (
          <Item
            key={token.id}
            title={nameOf(token)}
            detail={
              <>
                {token.account_name} · {used(token)}
              </>
            }
            onOpen={() => setOpen(token)}
          />
        )}
      </List>
      {open === "new" && <NewToken admin={identity.id} onClose={close} />}
      {open && open !== "new" && (
        <Sheet title={nameOf(open)} onClose={close}>
          <Facts
            facts={[
              ["Acts as", open.account_name],
              ["Made", <Ago key="made" at={open.made} />],
            ]}
          />
          <p>{used(open)}. Revoking cuts off whatever uses it, at once and for good.</p>
          <Button kind="danger" onClick={() => revoke(open)}>
            Revoke
          </Button>
        </Sheet>
      )}
      <Actions>
        <Button kind="primary" icon="plus" onClick={() => setOpen("new")}>
          New token
        </Button>
      </Actions>
    </>
  );
}
