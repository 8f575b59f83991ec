import { type Signal, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { useErrorBoundary } from "preact/hooks";
import type { Identity, Role, Seat } from "../sync/index.ts";
import { Button, Notice } from "../ui/index.ts";
import type { Load } from "./feature.ts";
import { everywhere, homeSections, likelyScreenFor, sectionsFor } from "./registry.ts";

const loaded = new Map<unknown, Signal<unknown>>();

export function preload<Props>(load: Load<Props>): Signal<ComponentType<Props> | Error | undefined> {
  if (!loaded.has(load)) {
    const result = signal<unknown>();
    loaded.set(load, result);
    load()
      .then(
        (module) => module.default,
        (cause) => new Error("Not loaded", { cause }),
      )
      .then((value) => {
        result.value = value;
      });
  }
  return loaded.get(load) as Signal<ComponentType<Props> | Error | undefined>;
}

export function preloadFor(role: Role): void {
  const screen = likelyScreenFor(role);
  if (screen) preload(screen.load);
}

/** A part that fails to load or to draw says so, and leaves the rest of the screen working. */
export function Lazy<Props extends object>({ load, props }: { load: Load<Props>; props: Props }) {
  const [crash] = useErrorBoundary((error) => console.error(error));
  const Part = preload(load).value;
  if (crash || Part instanceof Error) {
    return (
      <Notice
        tone="warning"
        title="This part could not be shown"
        action={<Button onClick={() => location.reload()}>Reload</Button>}
      >
        {crash ? "Your entries are safe." : "It needs the link once. Your entries are safe."}
      </Notice>
    );
  }
  return Part ? <Part {...props} /> : null;
}

/** Hosts what any feature registered for a slot. `subject` tells them what the screen is about. */
export function Sections({ slot, seat, subject }: { slot: string; seat: Seat; subject?: string }) {
  return (
    <>
      {sectionsFor(seat)
        .filter((section) => section.slot === slot)
        .map((section) => (
          <Lazy key={section} load={section.load} props={{ seat, subject }} />
        ))}
    </>
  );
}

export function Everywhere() {
  return (
    <>
      {everywhere.map((load) => (
        <Lazy key={load} load={load} props={{}} />
      ))}
    </>
  );
}

export function HomeSections({ identity }: { identity: Identity }) {
  return (
    <>
      {homeSections.map((section) => (
        <Lazy key={section} load={section.load} props={{ identity }} />
      ))}
    </>
  );
}
