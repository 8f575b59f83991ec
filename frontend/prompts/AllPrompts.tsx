import { Fragment } from "preact";
import type { SeatProps } from "../shell/index.ts";
import { Empty } from "../ui/index.ts";
import { PromptList } from "./PromptList.tsx";
import { isOwn, type Prompt, promptsOf } from "./prompts.ts";

const [TO_DO, OTHERS, ANSWERED] = ["To do", "With other roles", "Answered"];

export default function AllPrompts({ seat }: SeatProps) {
  const all = promptsOf(seat);
  const open = all.filter((prompt) => prompt.state === "open" && isOwn(seat, prompt));
  // A checklist stays whole, with its ticks, for as long as any of it is open.
  const checklists = new Set(open.map(({ checklist }) => checklist).filter(Boolean));
  const groupOf = (prompt: Prompt) => {
    if (checklists.has(prompt.checklist)) return prompt.checklist;
    if (prompt.state !== "open") return ANSWERED;
    return isOwn(seat, prompt) ? TO_DO : OTHERS;
  };
  return (
    <>
      {!open.length && <Empty>No prompt is waiting for you.</Empty>}
      {[...new Set([...open.map(groupOf), OTHERS, ANSWERED])].map((title) => {
        const prompts = all.filter((prompt) => groupOf(prompt) === title);
        return (
          prompts.length > 0 && (
            <Fragment key={title}>
              <h2>{title}</h2>
              <PromptList seat={seat} prompts={prompts} label={title} />
            </Fragment>
          )
        );
      })}
    </>
  );
}
