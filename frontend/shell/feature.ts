/** What a feature's screens.ts exports. It is in the first load, so it imports only types. */

import type { ComponentType } from "preact";
import type { Identity, Role, Seat } from "../sync/index.ts";
import type { IconName } from "../ui/index.ts";

export type Load<Props> = () => Promise<{ default: ComponentType<Props> }>;

export interface SeatProps {
  seat: Seat;
}

export interface ScreenProps extends SeatProps {
  /** What follows the screen's id in the address. */
  rest: string;
}

export type Group = "scene" | "people" | "tools";

export interface Screen {
  id: string;
  title: string;
  icon: IconName;
  /** Who gets it, and its place among their tabs. The lowest is where they land. */
  roles: Partial<Record<Role | "everyone", number>>;
  when?: (seat: Seat) => boolean;
  /** Its heading under "More". Coordination, if left out. */
  group?: Group;
  /** It never takes a tab: links lead to it, and "More" lists it. */
  tabless?: boolean;
  /** On a wide desk it also stays open beside other screens. The lowest gets the first side pane. */
  beside?: number;
  /** A short form, which shares the last side pane with a screen that would otherwise have none. */
  glance?: Load<SeatProps>;
  load: Load<ScreenProps>;
}

export interface Section {
  /** "strip", "banner", or a name that some screen hosts with <Sections>. */
  slot: string;
  order: number;
  /** Everyone, if left out. */
  roles?: Role[];
  /** Until this holds, it is not even fetched. */
  when?: (seat: Seat) => boolean;
  load: Load<SeatProps & { subject?: string }>;
}

export interface HomeSection {
  order: number;
  /** Shown for the account that is signed in, and for the demo role last played. */
  load: Load<{ identity: Identity }>;
}

/** A page outside any incident, at /<id>/<rest>. The home page's id is "". */
export interface Page {
  id: string;
  load: Load<{ rest: string }>;
}

export interface PanelProps {
  /** The administrator. */
  identity: Identity;
  /** What follows the panel's id in the address. */
  rest: string;
}

/** A part of the administration page: a row there, which opens /admin/<id>. */
export interface AdminPanel {
  id: string;
  title: string;
  /** A few words under the title. */
  detail: string;
  order: number;
  load: Load<PanelProps>;
}

export interface Feature {
  screens?: Screen[];
  sections?: Section[];
  home?: HomeSection[];
  pages?: Page[];
  admin?: AdminPanel[];
  /** Banners for the whole device, above all others on every page. */
  everywhere?: Load<object>[];
}
