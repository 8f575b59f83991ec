import type { Feature } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";

const searching = (seat: Seat) => seat.all("search").some(({ data }) => !data.ended);
const screen = {
  id: "search",
  title: "Search",
  group: "scene",
  icon: "search",
  load: () => import("./Search.tsx"),
} as const;

export default {
  // One screen, which moves up among the tabs while there is a search.
  screens: [
    { ...screen, roles: { smc: 23, watch: 23, osc: 23 }, when: searching },
    { ...screen, roles: { smc: 64, watch: 64, osc: 64 }, when: (seat) => !searching(seat) },
  ],
  sections: [
    {
      slot: "unit",
      order: 10,
      roles: ["smc", "watch", "osc", "aco", "unit"],
      load: () => import("./UnitLegs.tsx"),
    },
  ],
} satisfies Feature;
