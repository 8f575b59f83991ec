import "./attachments.css";
import { useEffect, useMemo } from "preact/hooks";

export function Photo({ bytes, type, name }: { bytes: ArrayBuffer; type: string; name: string }) {
  const url = useMemo(() => URL.createObjectURL(new Blob([bytes], { type })), [bytes, type]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return <img class="attached-photo" src={url} alt={name} />;
}
