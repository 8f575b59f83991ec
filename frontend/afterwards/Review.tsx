import { hrefFor, type ScreenProps, type SeatProps } from "../shell/index.ts";
import type { Schemas } from "../sync/index.ts";
import { Lessons, takesLessons } from "./Lessons.tsx";
import { Progress } from "./parts.tsx";
import { Replay } from "./Replay.tsx";
import { Report } from "./Report.tsx";
import { useReading } from "./useReading.ts";

function Studied({ seat, part }: SeatProps & { part: string }) {
  const reading = useReading<Schemas["AfterAction"]>(seat, "after-action/");
  const Part = part === "replay" ? Replay : Report;
  return (
    <>
      <Progress reading={reading} what="Working through the log. A large incident can take a few minutes." />
      {reading.answer && <Part seat={seat} report={reading.answer} reading={reading} />}
    </>
  );
}

export default function Review({ seat, rest }: ScreenProps) {
  const parts = { "": "Report", replay: "Replay", ...(takesLessons(seat) && { lessons: "Lessons" }) };
  const part = rest in parts ? rest : "";
  return (
    <>
      <nav class="review-parts" aria-label="Parts of the review">
        {Object.entries(parts).map(([id, title]) => (
          <a
            key={id}
            href={hrefFor(seat, id ? `review/${id}` : "review")}
            aria-current={id === part && "page"}
          >
            {title}
          </a>
        ))}
      </nav>
      {part === "lessons" ? <Lessons seat={seat} /> : <Studied key={seat.key} seat={seat} part={part} />}
    </>
  );
}
