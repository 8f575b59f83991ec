import "./accounts.css";
import { Button, toast } from "../ui/index.ts";

export const inFours = (code: string): string => code.replace(/.{4}(?!$)/g, "$& ");

/** Plain HTTP has no clipboard. */
export function CopyButton({ text, what }: { text: string; what: string }) {
  const copy = () => navigator.clipboard.writeText(text).then(() => toast("Copied"));
  return navigator.clipboard ? <Button onClick={copy}>Copy {what}</Button> : null;
}
