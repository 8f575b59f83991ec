import { hrefFor, type SeatProps } from "../shell/index.ts";
import { PromptList } from "./PromptList.tsx";
import { openPrompts } from "./prompts.ts";

const roomy = matchMedia("(min-width: 56rem) and (min-height: 45rem)");

/** On a phone only the first, so that the role's own work stays in view. */
export default function NextPrompts({ seat }: SeatProps) {
  const open = openPrompts(seat);
  if (!open.length) return null;
  const first = open.slice(0, roomy.matches ? 3 : 1);
  return (
    <section class="next-prompts" aria-label="Prompts">
      <PromptList seat={seat} prompts={first} label="Next prompts" brief />
      {open.length > first.length && (
        <a href={hrefFor(seat, seat.has("smc", "watch") ? "response/prompts" : "prompts")}>
          <b>+{open.length - first.length}</b> <small>prompts</small>
        </a>
      )}
    </section>
  );
}
