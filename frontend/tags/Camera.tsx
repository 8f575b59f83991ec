import { useEffect, useRef, useState } from "preact/hooks";
import type QrScanner from "qr-scanner";
import { Notice, Sheet } from "../ui/index.ts";
import { readCode } from "./codes.ts";

const NO_CAMERA = "The camera did not open. Allow it in the browser's settings, or type the code on the tag.";

/** Browsers give a camera only to a page served over HTTPS. */
export const mayHaveCamera = (): boolean => !!navigator.mediaDevices?.getUserMedia;

interface ViewProps {
  onText: (text: string) => unknown;
  onFailure: () => void;
}

/** A smaller region would need the library's frame, whose inline styles the security policy blocks. */
function wholeView({ videoWidth: width, videoHeight: height }: HTMLVideoElement): QrScanner.ScanRegion {
  const scale = Math.min(1, 720 / Math.min(width, height));
  const [downScaledWidth, downScaledHeight] = [Math.round(width * scale), Math.round(height * scale)];
  return { x: 0, y: 0, width, height, downScaledWidth, downScaledHeight };
}

/** Reads QR codes for as long as it is rendered. */
export function Viewfinder(props: ViewProps) {
  const video = useRef<HTMLVideoElement>(null);
  const latest = useRef(props);
  latest.current = props;

  useEffect(() => {
    let scanner: QrScanner | undefined;
    let open = true;
    const read = ({ data }: { data: string }) => open && latest.current.onText(data);
    import("qr-scanner")
      .then(({ default: Scanner }) => {
        if (!open || !video.current) return;
        scanner = new Scanner(video.current, read, { maxScansPerSecond: 10, calculateScanRegion: wholeView });
        return scanner.start();
      })
      .catch(() => latest.current.onFailure());
    return () => {
      open = false;
      scanner?.destroy();
    };
  }, []);

  return (
    <div class="camera">
      <video ref={video} muted playsInline />
    </div>
  );
}

export function Camera({ onCode, onClose }: { onCode: (code: string) => void; onClose: () => void }) {
  const done = useRef(false);
  const [trouble, setTrouble] = useState("");
  const read = (text: string) => {
    const tag = readCode(text);
    if (!tag?.sound) return setTrouble("That QR code is not one of our tags.");
    navigator.vibrate?.(60);
    if (!done.current) onCode(tag.code);
    done.current = true;
  };
  return (
    <Sheet title="Scan a tag" onClose={onClose}>
      {trouble !== NO_CAMERA && <Viewfinder onText={read} onFailure={() => setTrouble(NO_CAMERA)} />}
      <div role="status">{trouble && <Notice tone="warning">{trouble}</Notice>}</div>
    </Sheet>
  );
}
