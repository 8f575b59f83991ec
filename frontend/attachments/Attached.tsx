import { useState } from "preact/hooks";
import { download } from "../reports/download.ts";
import type { SeatProps } from "../shell/index.ts";
import { Actions, Badge, Button, Sheet } from "../ui/index.ts";
import { fetchPhoto } from "./fetching.ts";
import { Photo } from "./Photo.tsx";
import { drawable, sizeText } from "./prepare.ts";
import { waiting } from "./store.ts";

/** Under an attachment's line in the log. Nothing is fetched until it is tapped. */
export default function Attached({ seat, subject: id = "" }: SeatProps & { subject?: string }) {
  const [photo, setPhoto] = useState<ArrayBuffer>();
  const [state, setState] = useState<"fetching" | "shown">();
  const file = seat.get("attachment", id);
  const own = waiting.value.find(({ event }) => event === id);
  if (!file?.received) {
    const sent = own?.offset ? `, ${Math.floor((own.offset / own.size) * 100)}% sent` : "";
    const where = own ? `File still on this phone${sent}` : file && "Still on the sender's phone";
    return where ? (
      <p class="attached">
        <Badge tone="warning">{where}</Badge>
      </p>
    ) : null;
  }
  const isPhoto = drawable(file.media_type);
  const save = () => download(seat, `attachments/${id}/`);
  const open = async () => {
    setState("fetching");
    try {
      if (isPhoto) setPhoto(photo ?? (await fetchPhoto(seat, id, file)));
      else await save();
    } finally {
      setState(undefined);
    }
    if (isPhoto) setState("shown");
  };
  return (
    <div class="attached">
      <Button aria-busy={state === "fetching"} onClick={open}>
        {isPhoto ? "Show photo" : "Save file"}, {sizeText(file.size)}
      </Button>
      {photo && state === "shown" && (
        <Sheet title={file.struck ? "Photo, struck" : "Photo"} onClose={() => setState(undefined)}>
          <Photo bytes={photo} type={file.media_type} name={file.name} />
          <Actions>
            <Button onClick={save}>Save file</Button>
          </Actions>
        </Sheet>
      )}
    </div>
  );
}
