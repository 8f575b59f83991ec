import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "map",
      title: "Map",
      group: "scene",
      icon: "map",
      roles: {
        smc: 32,
        watch: 32,
        osc: 32,
        aco: 32,
        unit: 32,
        dispatcher: 32,
        observer: 32,
        mico: 45,
        err: 45,
        oim_liaison: 62,
        police: 62,
      },
      // An empty map would only take the log's place on a desk.
      when: (seat) =>
        seat.all("mark").length > 0 ||
        !!seat.get("incident")?.call.position ||
        seat.pending("call.updated").some(({ data }) => data.position),
      beside: 15,
      glance: () => import("./Glance.tsx"),
      load: () => import("./MapScreen.tsx"),
    },
  ],
} satisfies Feature;
