import type { Seat } from "../sync/index.ts";
import { Icon, type IconName, roleTitles } from "../ui/index.ts";
import type { Group, Screen } from "./feature.ts";
import { placeFor } from "./registry.ts";
import { hrefFor } from "./router.ts";
import { atLeast } from "./widths.ts";
import "./more.css";

export const MORE = { id: "more", title: "More", icon: "more" as IconName };

const PHONE_TABS = 4;
const DESK_TABS = 12;
/** A screen's place, from which its role rarely needs it. */
const RARE = 60;
/** So many are quicker to read without headings. */
const FEW = 6;
const GROUPS: [Group | undefined, string][] = [
  [undefined, "Coordination"],
  ["scene", "At the scene"],
  ["people", "People and places"],
  ["tools", "Records and tools"],
];

const desk = atLeast("56rem");

/** The screens that have a tab, and whether "More" is needed for the rest. */
function tabsFor(seat: Seat, all: Screen[]): { tabs: Screen[]; more: boolean } {
  const screens = all.filter(({ tabless }) => !tabless);
  if (screens.length <= (desk.value ? DESK_TABS : PHONE_TABS)) return { tabs: screens, more: false };
  const tabs = desk.value
    ? screens.filter((screen) => placeFor(seat, screen) < RARE)
    : screens.slice(0, PHONE_TABS - 1);
  return { tabs, more: true };
}

function Who({ seat }: { seat: Seat }) {
  return (
    <p class="who">
      <b>{seat.identity?.name}</b> {roleTitles(seat.roles)}
      {seat.identity?.demo && (
        <a class="button" href="/">
          Change role
        </a>
      )}
    </p>
  );
}

export function Tabs({ seat, all, current }: { seat: Seat; all: Screen[]; current: string }) {
  const { tabs, more } = tabsFor(seat, all);
  const active = tabs.some(({ id }) => id === current) ? current : MORE.id;
  return (
    <nav class="tabs" aria-label="Screens">
      {[...tabs, ...(more ? [MORE] : [])].map(({ id, title, icon }) => (
        <a key={id} href={hrefFor(seat, id)} aria-current={id === active ? "page" : undefined}>
          <Icon name={icon} />
          {title}
        </a>
      ))}
      {desk.value && <Who seat={seat} />}
    </nav>
  );
}

function Tiles({ seat, screens, label }: { seat: Seat; screens: Screen[]; label: string }) {
  return (
    <ul class="more-screens" aria-label={label}>
      {screens.map(({ id, title, icon }) => (
        <li key={id}>
          <a class="button" href={hrefFor(seat, id)}>
            <Icon name={icon} />
            {title}
          </a>
        </li>
      ))}
    </ul>
  );
}

export function More({ seat, all }: { seat: Seat; all: Screen[] }) {
  const { tabs } = tabsFor(seat, all);
  const others = all.filter((screen) => !tabs.includes(screen));
  const grouped = ([group, title]: (typeof GROUPS)[number]) => {
    const screens = others.filter((screen) => screen.group === group);
    if (!screens.length) return null;
    return (
      <div key={title} class="stack">
        <h2>{title}</h2>
        <Tiles seat={seat} screens={screens} label={title} />
      </div>
    );
  };
  return (
    <>
      {others.length > FEW ? (
        GROUPS.map(grouped)
      ) : (
        <Tiles seat={seat} screens={others} label="More screens" />
      )}
      {!desk.value && <Who seat={seat} />}
    </>
  );
}
