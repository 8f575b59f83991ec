import { signal } from "@preact/signals";
import { useRef, useState } from "preact/hooks";
import { type ScreenProps, Sections } from "../shell/index.ts";
import { Actions, Button, Empty, Form, LongTextField, Sheet, useForm } from "../ui/index.ts";
import { ListCard } from "./ListCard.tsx";
import { Review } from "./Review.tsx";
import "./manifest.css";

const PASTED = "Pasted text";

/** By seat, and outside the screen, so that a look at another tab does not lose the file. */
const chosen = signal<Record<string, File | undefined>>({});

export default function Lists({ seat }: ScreenProps) {
  const picker = useRef<HTMLInputElement>(null);
  const [pasting, setPasting] = useState(false);
  const pasted = useForm("list:pasted", { text: "" });
  const file = chosen.value[seat.key];
  const choose = (next?: File) => {
    chosen.value = { ...chosen.value, [seat.key]: next };
  };

  if (file) {
    const stored = () => {
      if (file.name === PASTED) pasted.reset();
      choose();
    };
    return <Review seat={seat} file={file} onStored={stored} onCancel={() => choose()} />;
  }

  const lists = seat.all("list").toSorted((a, b) => a.data.name.localeCompare(b.data.name));
  return (
    <>
      {lists.map(({ id, data }) => (
        <ListCard key={id} seat={seat} list={data} />
      ))}
      {!lists.length && (
        <Empty>
          No list yet. Add the persons on board from a spreadsheet, a CSV file or a PAXLST message. You see
          what was read before anything is stored.
        </Empty>
      )}
      <Sections slot="lists" seat={seat} />
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="List file"
        onChange={(event) => choose(event.currentTarget.files?.[0])}
      />
      <Actions>
        <Button onClick={() => setPasting(true)}>Paste</Button>
        <Button kind="primary" icon="upload" onClick={() => picker.current?.click()}>
          Choose a file
        </Button>
      </Actions>
      {pasting && (
        <Sheet title="Paste a list" onClose={() => setPasting(false)}>
          <Form
            // The draft is kept until the list is stored, and not only until it is read.
            form={{ ...pasted, reset: () => setPasting(false) }}
            submit="Read it"
            onSubmit={({ text }) => choose(new File([text], PASTED))}
          >
            <LongTextField
              field={pasted.field("text")}
              label="Rows"
              hint="Copy them from a spreadsheet with their headings, or type one name to a line."
              rows={8}
              required
              autoFocus
            />
          </Form>
        </Sheet>
      )}
    </>
  );
}
