import { Button, Notice } from "../ui/index.ts";
import type { Answer } from "./useAnswer.ts";

/** Says why a panel is empty or out of date. */
export function Unread({ from }: { from: Answer<unknown>[] }) {
  const failed = from.filter(({ error }) => error);
  if (!failed[0]) return null;
  const again = () => Promise.all(failed.map(({ reload }) => reload()));
  return (
    <Notice tone="warning" action={<Button onClick={again}>Try again</Button>}>
      {failed[0].error}
    </Notice>
  );
}
