import type { Feature } from "../shell/index.ts";

const launch = () => import("./LaunchButton.tsx");

export default {
  screens: [
    {
      id: "divers",
      title: "Divers",
      group: "scene",
      icon: "M12 3a7 7 0 0 0-7 7v5l-2 5h18l-2-5v-5a7 7 0 0 0-7-7M12 8a3 3 0 1 0 0 6 3 3 0 0 0 0-6",
      roles: {
        smc: 21,
        watch: 21,
        err: 15,
        mico: 15,
        oim_liaison: 22,
        osc: 22,
        unit: 22,
        aco: 36,
        landing: 30,
      },
      when: (seat) =>
        seat.all("hyperbaric_lifeboat").length > 0 || seat.pending("hyperbaric_lifeboat.launched").length > 0,
      load: () => import("./Divers.tsx"),
    },
  ],
  sections: [
    {
      slot: "banner",
      order: 15,
      roles: ["unit", "osc", "aco", "landing"],
      load: () => import("./Warning.tsx"),
    },
    { slot: "picture", order: 15, load: () => import("./AtRisk.tsx") },
    { slot: "closing", order: 10, load: () => import("./AtRisk.tsx") },
    { slot: "call", order: 90, roles: ["smc", "watch", "oim_liaison", "osc"], load: launch },
    { slot: "company", order: 10, load: launch },
  ],
} satisfies Feature;
