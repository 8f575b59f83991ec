import "./exercises.css";
import { useEffect } from "preact/hooks";
import { ring } from "../deadlines/sound.ts";
import { address, hrefFor, type SeatProps } from "../shell/index.ts";
import { Button, hhmm, Notice } from "../ui/index.ts";
import { PauseButton, SkipButton } from "./Controls.tsx";
import { controls } from "./control.ts";
import { inOrder, markRead, titles, unread } from "./injects.ts";

/** One thing at a time: an inject stays in view while it is acted on, and then the way ahead is offered. */
export default function Banner({ seat }: SeatProps) {
  const exercise = seat.get("exercise");
  const waiting = exercise?.over ? [] : unread(seat);
  const [inject, ...more] = waiting;
  const latest = exercise?.controller && waiting.at(-1)?.id;
  useEffect(() => void (latest && ring()), [latest]);
  if (!exercise) return null;
  const [first] = inOrder(seat).filter(({ data }) => seat.has(...data.to));

  if (inject) {
    const to = seat.roles.length > 1 ? ` for ${titles(inject.data.to.filter((role) => seat.has(role)))}` : "";
    return (
      <div class="notice inject" data-inject>
        <div>
          <strong>
            {hhmm(inject.data.at)} UTC{to}
            {more.length > 0 && ` · ${more.length} more`}
          </strong>
          {inject.id === first?.id && <small>Act on this, then press Done.</small>}
        </div>
        <p>{inject.data.text}</p>
        <Button onClick={() => markRead(seat, inject.id)}>Done</Button>
      </div>
    );
  }
  if (!exercise.controller || address.value.pathname.endsWith("/exercise")) return null;
  if (exercise.over) {
    const link = (
      <a class="button" href={hrefFor(seat, "exercise")}>
        How it went
      </a>
    );
    return <Notice title="The exercise is over" action={link} />;
  }
  if (!controls(seat)) return exercise.begun ? null : <Notice>Wait for the controller to start.</Notice>;
  return (
    <div class="notice inject exercise-buttons">
      {!first && exercise.begun && exercise.controller_plays.length > 0 && (
        <p>You will be told here what happens. Skip to the first thing that concerns you.</p>
      )}
      <PauseButton seat={seat} />
      <SkipButton seat={seat} label="Skip to next" />
    </div>
  );
}
