import "./accounts.css";
import { copy } from "../ui/copy.ts";
import { Button } from "../ui/index.ts";

export const inFours = (code: string): string => code.replace(/.{4}(?!$)/g, "$& ");

export function CopyButton({ text, what }: { text: string; what: string }) {
  return <Button onClick={() => copy(text)}>Copy {what}</Button>;
}
