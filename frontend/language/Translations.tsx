import { useEffect, useRef, useState } from "preact/hooks";
import { Unread } from "../admin/Unread.tsx";
import { useAnswer } from "../admin/useAnswer.ts";
import type { PanelProps } from "../shell/index.ts";
import { requestAs, type Schemas } from "../sync/index.ts";
import { Actions, Button, Item, List, messageOf, Notice, number, toast } from "../ui/index.ts";
import { saveFile } from "../ui/saveFile.ts";
import { readLanguages } from "./Languages.tsx";
import type { Language } from "./texts.ts";

type Texts = Language["texts"];

/** Today's texts, with what has been translated filled in. */
const filledIn = (blanks: Texts, own: Texts): Texts =>
  Object.fromEntries(
    Object.entries(blanks).map(([area, texts = {}]) => [
      area,
      Object.fromEntries(
        Object.entries(texts).map(([english, blank]) => [english, own[area]?.[english] ?? blank]),
      ),
    ]),
  );

const all = (texts: Texts) => Object.values(texts).flatMap((area = {}) => Object.values(area));

function Row({
  admin,
  tag,
  blanks,
  onGone,
}: {
  admin: string;
  tag: string;
  blanks: Texts;
  onGone: () => unknown;
}) {
  const { answer } = useAnswer<Language>(admin, `languages/${tag}/`);
  if (!answer) return null;
  const { name } = answer;
  const texts = filledIn(blanks, answer.texts);
  const done = all(texts).filter((text) => (typeof text === "string" ? text : text.other)).length;
  const file = () => new Blob([JSON.stringify({ tag, name, texts }, null, 2)], { type: "application/json" });
  const remove = async () => {
    await requestAs(admin, `admin/languages/${tag}/`, { method: "DELETE" });
    await onGone();
    toast(`${name} removed`, () => upload(admin, file()).then(onGone));
  };
  return (
    <Item title={name} detail={`${number(done)} of ${number(all(texts).length)} texts translated`}>
      <Button onClick={() => saveFile(file(), `texts-${tag}.json`)}>Download</Button>
      <Button kind="quiet" onClick={remove}>
        Remove
      </Button>
    </Item>
  );
}

function upload(admin: string, file: Blob): Promise<Schemas["Offered"]> {
  const body = new FormData();
  body.append("file", file, "texts.json");
  return requestAs(admin, "admin/languages/", { body });
}

export default function Translations({ identity }: PanelProps) {
  const offered = useAnswer<Schemas["Languages"]>(identity.id, "languages/");
  const picker = useRef<HTMLInputElement>(null);
  const [blanks, setBlanks] = useState<Texts>();
  const [refusal, setRefusal] = useState("");
  useEffect(() => {
    fetch("/texts.json")
      .then(async (response) => setBlanks((await response.json()).texts))
      .catch(() => setRefusal("The texts could not be read. Check the link, and reload this page."));
  }, []);
  const changed = () => Promise.all([offered.reload(), readLanguages()]);
  const take = async (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (!file) return;
    try {
      const { name } = await upload(identity.id, file);
      setRefusal("");
      toast(`${name} saved`);
      await changed();
    } catch (error) {
      setRefusal(messageOf(error));
    }
    // So that the same file, once mended, can be chosen again.
    input.value = "";
  };
  return (
    <>
      <Unread from={[offered]} />
      <p>
        Download the texts, write each translation beside its English, and upload the file. People then choose
        the language at the foot of the first page. A text left blank stays in English.
      </p>
      <div role="alert">{refusal && <Notice tone="warning">{refusal}</Notice>}</div>
      {blanks && offered.answer && (
        <List items={offered.answer.languages} label="Languages" empty="The screens are in English only.">
          {({ tag, version }) => (
            <Row key={tag + version} admin={identity.id} tag={tag} blanks={blanks} onGone={changed} />
          )}
        </List>
      )}
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="Translation file"
        onChange={({ currentTarget }) => take(currentTarget)}
      />
      <Actions>
        <a class="button" href="/texts.json" download>
          Download the texts
        </a>
        <Button kind="primary" icon="upload" onClick={() => picker.current?.click()}>
          Upload
        </Button>
      </Actions>
    </>
  );
}
