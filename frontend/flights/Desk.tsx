import { useEffect } from "preact/hooks";
import type { Seat } from "../sync/index.ts";
import { DraftScope } from "../ui/useForm.ts";
import { Board } from "./Board.tsx";
import { DeskLink } from "./Link.tsx";

export default function Desk({ desk, title = "Flights" }: { desk: Seat; title?: string }) {
  useEffect(() => desk.watch(), [desk]);
  return (
    <DraftScope.Provider value={desk.key}>
      <section class="stack" aria-label="Flight following">
        <DeskLink desk={desk} title={title} />
        <Board desk={desk} />
      </section>
    </DraftScope.Provider>
  );
}
