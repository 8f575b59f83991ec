import { useRef, useState } from "preact/hooks";
import type { SeatProps } from "../shell/index.ts";
import { Choice, Form, Icon, messageOf, Notice, Sheet, TextField, useForm } from "../ui/index.ts";
import { Photo } from "./Photo.tsx";
import { drawable, LIMIT, type Prepared, prepare, sizeText } from "./prepare.ts";
import { attach } from "./sender.ts";

const CLIP = "M19 11l-7 7a4.5 4.5 0 0 1-6.5-6.5L13 4a3 3 0 0 1 4.5 4.5L10 16a1.5 1.5 0 0 1-2-2l7-7";
const READERS = [
  { value: "all", label: "Everyone who reads notes" },
  { value: "clinical", label: "Clinical roles", hint: "Doctor, medic, rescue centre" },
  { value: "police", label: "Police and the desk", hint: "And the coordinator" },
] as const;

function Details({ seat, file, onClose }: SeatProps & { file: Prepared; onClose: () => void }) {
  const clinician = seat.roles.every((role) => role === "doctor" || role === "medic");
  const form = useForm(null, {
    caption: "",
    readers: (clinician ? "clinical" : "all") as (typeof READERS)[number]["value"] | null,
  });
  const save = async ({ caption, readers }: typeof form.values) => {
    const restricted_to = readers && readers !== "all" ? readers : undefined;
    await attach(seat, file, { caption: caption.trim() || undefined, restricted_to });
    onClose();
  };
  return (
    <Sheet title="Attach to the log" onClose={onClose}>
      <Form form={form} submit="Attach" onSubmit={save}>
        {drawable(file.type) && <Photo {...file} />}
        <p class="muted attached-name">
          {file.name}, {sizeText(file.bytes.byteLength)}. Once attached, it cannot be removed.
        </p>
        <Choice field={form.field("readers")} label="Who may see it" options={READERS} required />
        <TextField field={form.field("caption")} label="What it shows (optional)" maxLength={1000} />
      </Form>
    </Sheet>
  );
}

export default function Attach({ seat }: SeatProps) {
  const picker = useRef<HTMLInputElement>(null);
  const [file, setFile] = useState<Prepared | "preparing">();
  const [refusal, setRefusal] = useState("");
  const take = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const chosen = input.files?.[0];
    if (!chosen) return;
    setRefusal("");
    setFile("preparing");
    setFile(await prepare(chosen).catch((error) => void setRefusal(messageOf(error))));
    // So that the same file can be chosen again.
    input.value = "";
  };
  return (
    <>
      <button
        type="button"
        class="button quiet attach"
        aria-busy={file === "preparing"}
        onClick={() => picker.current?.click()}
      >
        <Icon name={CLIP} />
        Attach a photo or file <small class="muted">to {LIMIT}</small>
      </button>
      <input ref={picker} type="file" hidden onChange={take} />
      {refusal && (
        <div role="alert">
          <Notice tone="warning">{refusal}</Notice>
        </div>
      )}
      {typeof file === "object" && <Details seat={seat} file={file} onClose={() => setFile(undefined)} />}
    </>
  );
}
