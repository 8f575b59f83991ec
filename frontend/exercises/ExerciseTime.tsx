import { useComputed } from "@preact/signals";
import type { SeatProps } from "../shell/index.ts";
import { now } from "../sync/index.ts";
import { hhmm } from "../ui/index.ts";

/** An exercise's time is not the one on anybody's wrist. */
export default function ExerciseTime({ seat }: SeatProps) {
  const time = useComputed(() => hhmm(now.value));
  const exercise = seat.get("exercise");
  if (!exercise?.controller) return null;
  return (
    <span class="badge exercise" data-exercise-time>
      {exercise.paused && "Paused "}
      {time} UTC
    </span>
  );
}
