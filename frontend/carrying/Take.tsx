import { useRef, useState } from "preact/hooks";
import { seatsIn } from "../sync/index.ts";
import { mayHaveCamera, Viewfinder } from "../tags/Camera.tsx";
import { Badge, Button, Item, List, messageOf, Notice, number, plural, Sheet, toast } from "../ui/index.ts";
import { type Carried, carried, carrierOf, forget, retry, take } from "./carrier.ts";
import { checkFileSize, Gathering, parcelsIn, partsIn } from "./codes.ts";
import "./carrying.css";

const NO_CAMERA = "The camera did not open. Allow it in the browser's settings, or use a file.";

function outcome(one: Carried): string {
  if (one.refusal) return one.refusal;
  if (!one.delivered) {
    return carrierOf(one) ? "They go by themselves when there is a link." : "Sign in or join to send them.";
  }
  const { accepted, duplicate, rejected } = one.delivered;
  return [
    accepted && `Stored: ${number(accepted)}.`,
    duplicate && `Already on the server: ${number(duplicate)}.`,
    rejected && `Rejected: ${number(rejected)}. Ask their author to go through them with the coordinator.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function Parcel({ one }: { one: Carried }) {
  const [seat] = seatsIn(one.incident);
  const [author, count] = [seat?.get("member", one.author)?.name, plural(one.count, "entry", "entries")];
  const [tone, state] = one.refusal
    ? (["danger", "Refused"] as const)
    : one.delivered
      ? ([one.delivered.rejected ? "danger" : "good", "Delivered"] as const)
      : (["warning", "Not sent yet"] as const);
  return (
    <Item
      title={author ? `${count} by ${author}` : count}
      detail={
        <>
          <Badge tone={tone}>{state}</Badge> {outcome(one)}{" "}
          {!seat && "They are for an incident that this device is not in."}
        </>
      }
    >
      {one.refusal && <Button onClick={() => retry(one)}>Try again</Button>}
      {(one.refusal || one.delivered) && (
        <Button kind="quiet" onClick={() => forget(one)}>
          Clear
        </Button>
      )}
    </Item>
  );
}

export function CarriedList() {
  return carried.value.length ? (
    <List items={carried.value} label="Carried for other devices">
      {(one) => <Parcel key={one.id} one={one} />}
    </List>
  ) : null;
}

export function Take({ onClose }: { onClose: () => void }) {
  const picker = useRef<HTMLInputElement>(null);
  const gathering = useRef(new Gathering());
  const [scanning, setScanning] = useState(false);
  const [progress, setProgress] = useState<{ of: number; lacking: number[] }>();
  const [trouble, setTrouble] = useState("");
  const fail = (error: unknown) => setTrouble(messageOf(error));

  const keep = async (parcels: Uint8Array[]) => {
    let count = 0;
    for (const parcel of parcels) count += (await take(parcel)).count;
    navigator.vibrate?.(120);
    toast(`Took ${plural(count, "entry", "entries")}`);
    onClose();
  };
  const read = async (text: string) => {
    const [part] = partsIn(text);
    if (!part) throw new Error("That QR code holds no IOER entries.");
    const { whole, lacking } = gathering.current.add(part);
    setTrouble("");
    setProgress({ of: part.of, lacking });
    if (!whole) return;
    setScanning(false);
    await keep([whole]);
  };
  const open = async (input: HTMLInputElement) => {
    const [file] = input.files ?? [];
    input.value = "";
    if (!file) return;
    checkFileSize(file.size);
    await keep(parcelsIn(new Uint8Array(await file.arrayBuffer())));
  };
  const noCamera = () => {
    setScanning(false);
    setTrouble(NO_CAMERA);
  };

  const got = progress && progress.of - progress.lacking.length;
  return (
    <Sheet title="Take entries" onClose={onClose}>
      {scanning ? (
        <Viewfinder onText={(text) => read(text).catch(fail)} onFailure={noCamera} />
      ) : (
        <p>On the other device, open the outbox and tap Hand over. Neither device needs a link.</p>
      )}
      <div role="status" class="stack parcel-progress">
        {trouble && <Notice tone="danger">{trouble}</Notice>}
        {progress && (
          <>
            <progress aria-label="Codes read" max={progress.of} value={got} />
            <b>{`Read ${got} of ${progress.of} codes.`}</b>
            {progress.lacking.length <= 8 && `Still to read: ${progress.lacking.join(", ")}.`}
          </>
        )}
      </div>
      {!scanning && mayHaveCamera() && (
        <Button kind="primary" icon="qr" onClick={() => setScanning(true)}>
          Scan the codes
        </Button>
      )}
      <input
        ref={picker}
        type="file"
        hidden
        aria-label="File of entries"
        onChange={(event) => open(event.currentTarget).catch(fail)}
      />
      <Button icon="upload" onClick={() => picker.current?.click()}>
        Choose a file
      </Button>
      {!mayHaveCamera() && <p class="muted">This page has no camera, since it is not served over HTTPS.</p>}
    </Sheet>
  );
}
