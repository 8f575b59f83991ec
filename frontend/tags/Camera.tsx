import { useEffect, useRef, useState } from "preact/hooks";
import type QrScanner from "qr-scanner";
import { Notice, Sheet } from "../ui/index.ts";
import { readCode } from "./codes.ts";

const NO_CAMERA = "The camera did not open. Allow it in the browser's settings, or type the code on the tag.";

/** Browsers give a camera only to a page served over HTTPS. */
export const mayHaveCamera = (): boolean => !!navigator.mediaDevices?.getUserMedia;

export function Camera({ onCode, onClose }: { onCode: (code: string) => void; onClose: () => void }) {
  const video = useRef<HTMLVideoElement>(null);
  const latest = useRef(onCode);
  latest.current = onCode;
  const [trouble, setTrouble] = useState("");

  useEffect(() => {
    let scanner: QrScanner | undefined;
    let open = true;
    const read = ({ data }: { data: string }) => {
      const tag = readCode(data);
      if (!tag?.sound) return setTrouble("That QR code is not one of our tags.");
      navigator.vibrate?.(60);
      if (open) latest.current(tag.code);
      open = false;
    };
    import("qr-scanner")
      .then(({ default: Scanner }) => {
        if (!open || !video.current) return;
        scanner = new Scanner(video.current, read, { maxScansPerSecond: 10, highlightScanRegion: true });
        return scanner.start();
      })
      .catch(() => setTrouble(NO_CAMERA));
    return () => {
      open = false;
      scanner?.destroy();
    };
  }, []);

  return (
    <Sheet title="Scan a tag" onClose={onClose}>
      <div class="camera" hidden={trouble === NO_CAMERA}>
        <video ref={video} muted playsInline />
      </div>
      <div role="status">{trouble && <Notice tone="warning">{trouble}</Notice>}</div>
    </Sheet>
  );
}
