import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Languages } from "../language/Languages.tsx";
import { Icon } from "../ui/index.ts";
import { openSheets } from "../ui/Sheet.tsx";
import { Toasts } from "../ui/toast.tsx";
import { DeviceBanners } from "./Banners.tsx";
import { Everywhere } from "./Lazy.tsx";
import { PaletteButton } from "./Strip.tsx";

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · IOER`;
  }, [title]);
}

export function PageToasts() {
  return openSheets.value.length ? null : <Toasts />;
}

/** A page outside any incident. */
export function Frame({
  title,
  wide,
  children,
}: {
  title: string;
  wide?: boolean;
  children?: ComponentChildren;
}) {
  useTitle(title);
  return (
    <div class="app">
      <header class="strip outside">
        <a class="strip-button" href="/" aria-label="All incidents">
          <Icon name="home" />
        </a>
        <div class="strip-name">
          <b>IOER</b> <small>Offshore emergency response</small>
        </div>
        <PaletteButton />
      </header>
      <section class="banners" aria-label="Notices" aria-live="polite">
        <Everywhere />
        <DeviceBanners />
      </section>
      <div class="board">
        <main class={wide ? "pane page wide" : "pane page"}>
          <h1>{title}</h1>
          {children}
          <Languages />
        </main>
      </div>
      <PageToasts />
    </div>
  );
}
