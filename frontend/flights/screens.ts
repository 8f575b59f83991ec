import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "flights",
      title: "Flights",
      group: "scene",
      icon: "helicopter",
      roles: { dispatcher: 10, smc: 24, watch: 24, err: 39, mico: 39, osc: 61, aco: 61, unit: 61 },
      when: (seat) =>
        seat.all("flight_sheet").length > 0 || (seat.has("dispatcher") && !!seat.identity?.organisation),
      load: () => import("./InIncident.tsx"),
    },
  ],
  home: [{ order: 5, load: () => import("./Home.tsx") }],
  pages: [{ id: "flights", load: () => import("./Page.tsx") }],
} satisfies Feature;
