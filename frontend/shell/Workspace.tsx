import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Seat } from "../sync/index.ts";
import { Empty } from "../ui/index.ts";
import { DraftScope } from "../ui/useForm.ts";
import { DeviceBanners, SeatBanners } from "./Banners.tsx";
import { PageToasts, useTitle } from "./Frame.tsx";
import { Everywhere, Lazy, preload, Sections } from "./Lazy.tsx";
import { Outbox } from "./Outbox.tsx";
import { screensFor, sectionsFor } from "./registry.ts";
import { address, hrefFor, navigate } from "./router.ts";
import { SidePanes } from "./SidePanes.tsx";
import { Strip } from "./Strip.tsx";
import { MORE, More, Tabs } from "./Tabs.tsx";

export function Workspace({ seat, tab, rest }: { seat: Seat; tab: string; rest: string }) {
  const [outbox, setOutbox] = useState(false);
  const all = screensFor(seat);
  const screens = all.filter(({ tabless }) => !tabless);
  const screen = tab === MORE.id ? undefined : (all.find(({ id }) => id === tab) ?? screens[0]);
  const { id, title } = screen ?? MORE;
  const removed = seat.feed.removed.value;
  const ready = seat.feed.loaded.value && !removed;

  useTitle(`${title} · ${seat.row.value.title}`);
  useLayoutEffect(() => seat.watch(), [seat]);
  // Which screen comes first can depend on records, so the address waits for them.
  const link = seat.feed.link.value;
  const settled = link !== "connecting";
  useEffect(() => {
    // The screen may have chosen an address of its own since this was drawn.
    const bare = address.peek().pathname.split("/").filter(Boolean).length === 2;
    if (!tab && bare && screen && settled) navigate(hrefFor(seat, screen.id), { replace: true });
  }, [seat, tab, screen, settled]);
  // Fetched now, since the link may go before the service worker has them, and plain HTTP has none.
  // The screen in view and its records go first, so that they have a slow link to themselves.
  const shown = !screen || preload(screen.load).value !== undefined;
  useEffect(() => {
    if (!shown || link !== "live") return;
    for (const { load } of all) preload(load);
    for (const { load } of sectionsFor(seat)) preload(load);
  });

  return (
    <DraftScope.Provider value={seat.key}>
      <div class="app">
        <Strip seat={seat} openOutbox={() => setOutbox(true)} />
        <section class="banners" aria-label="Notices" aria-live="polite">
          <Everywhere />
          {ready && <Sections slot="banner" seat={seat} />}
          <SeatBanners seat={seat} openOutbox={() => setOutbox(true)} />
          <DeviceBanners />
        </section>
        <div class="workspace">
          <Tabs seat={seat} all={all} current={id} />
          <div class="work">
            <div class="board">
              {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a pane scrolls, so the keyboard must reach it */}
              <main key={id} id="screen" class="pane" data-screen={id} aria-busy={!shown} tabIndex={0}>
                <h1>{title}</h1>
                {ready && screen === screens[0] && !rest && <Sections slot="first" seat={seat} />}
                {!screen && <More seat={seat} all={all} />}
                {screen &&
                  (ready ? (
                    <Lazy load={screen.load} props={{ seat, rest }} />
                  ) : (
                    !removed && <Empty>Opening…</Empty>
                  ))}
              </main>
              {ready && <SidePanes seat={seat} screens={screens.filter((other) => other !== screen)} />}
            </div>
            <PageToasts />
          </div>
        </div>
        {outbox && <Outbox seat={seat} onClose={() => setOutbox(false)} />}
      </div>
    </DraftScope.Provider>
  );
}
