import { useEffect, useState } from "preact/hooks";
import { requestAs, type Schemas } from "../sync/index.ts";
import {
  Badge,
  Button,
  Checkbox,
  Form,
  Item,
  List,
  messageOf,
  Notice,
  plural,
  Sheet,
  useForm,
  Working,
} from "../ui/index.ts";

type Erased = Schemas["Erased"];

interface Props {
  admin: string;
  title: string;
  route: string;
  body?: object;
  /** Told whether anything was erased. */
  onClose: (erased: boolean) => void;
}

function Parts({ done, parts }: Erased) {
  const texts = [...new Set(parts.flatMap((part) => (part.kept ? [] : part.texts)))];
  return (
    <>
      <List items={parts} label={done ? "Result" : "To be erased"} empty="Nothing is overdue.">
        {({ id, title, entries, kept }) => (
          <Item key={id} title={title} detail={kept || plural(entries, "entry", "entries")}>
            {kept ? <Badge tone="warning">Kept</Badge> : done && <Badge tone="good">Erased</Badge>}
          </Item>
        )}
      </List>
      {texts.length > 0 && (
        <>
          <h3>These name them, and go too</h3>
          <List items={texts} label="Texts that name them" pageSize={10}>
            {(text) => <Item key={text} title="" detail={text} />}
          </List>
        </>
      )}
    </>
  );
}

/** Shows what would go, and asks once, since this alone cannot be undone. */
export function Erasure({ admin, title, route, body, onClose }: Props) {
  const [erased, setErased] = useState<Erased>();
  const [error, setError] = useState("");
  const form = useForm(null, { understood: false });
  const ask = async (confirmed: boolean) =>
    setErased(await requestAs<Erased>(admin, route, { body: { ...body, confirmed } }));
  useEffect(() => void ask(false).catch((failure) => setError(messageOf(failure))), []);
  const close = () => onClose(!!erased?.done);
  return (
    <Sheet title={title} onClose={close}>
      {error && <Notice tone="warning">{error}</Notice>}
      {erased ? <Parts {...erased} /> : !error && <Working>Looking…</Working>}
      {erased?.done ? (
        <>
          {erased.warnings.map((warning) => (
            <Notice key={warning} tone="warning">
              {warning}
            </Notice>
          ))}
          <p>Backups, exported files and phones that never connect again still hold it.</p>
          <Button kind="primary" onClick={close}>
            Done
          </Button>
        </>
      ) : (
        erased?.parts.some(({ kept }) => !kept) && (
          <Form form={form} submit="Erase for good" danger onSubmit={() => ask(true)}>
            <p>
              Counts, times and the outcome stay. Other entries wait while it runs, so choose a quiet time.
            </p>
            <Checkbox field={form.field("understood")} label="I know that this cannot be undone" required />
          </Form>
        )
      )}
    </Sheet>
  );
}
