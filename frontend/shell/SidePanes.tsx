import type { Seat } from "../sync/index.ts";
import type { Screen } from "./feature.ts";
import { Lazy } from "./Lazy.tsx";
import { atLeast } from "./widths.ts";

const columns = [atLeast("72rem"), atLeast("110rem")];

function Pane({ seat, screen }: { seat: Seat; screen: Screen }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a pane scrolls, so the keyboard must reach it
    <aside class="pane side" aria-label={screen.title} data-screen={screen.id} tabIndex={0}>
      <h2>{screen.title}</h2>
      <Lazy load={screen.load} props={{ seat, rest: "" }} />
    </aside>
  );
}

/** The screens that stay open beside the one in use, as many as the desk has room for. */
export function SidePanes({ seat, screens }: { seat: Seat; screens: Screen[] }) {
  const room = columns.filter((fits) => fits.value).length;
  const wanted = screens
    .filter(({ beside }) => beside !== undefined)
    .sort((a, b) => (a.beside ?? 0) - (b.beside ?? 0));
  return wanted.slice(0, room).map((screen, column) => {
    const next = column === room - 1 && screen.glance && wanted[room];
    return (
      <div key={screen.id} class="side-column">
        {next && screen.glance && (
          <aside class="glance" aria-label={screen.title}>
            <Lazy load={screen.glance} props={{ seat }} />
          </aside>
        )}
        <Pane key={(next || screen).id} seat={seat} screen={next || screen} />
      </div>
    );
  });
}
