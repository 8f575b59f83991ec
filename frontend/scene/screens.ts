import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "scene",
      title: "Scene",
      group: "scene",
      icon: "flag",
      roles: { osc: 10 },
      load: () => import("./Scene.tsx"),
    },
    {
      id: "air",
      title: "Air",
      group: "scene",
      icon: "helicopter",
      roles: { aco: 10 },
      load: () => import("./Air.tsx"),
    },
  ],
  sections: [
    {
      slot: "banner",
      order: 5,
      roles: ["smc", "watch", "oim_liaison", "osc", "aco", "unit"],
      load: () => import("./OverboardBanner.tsx"),
    },
    { slot: "call", order: 20, roles: ["smc", "watch", "oim_liaison"], load: () => import("./Updates.tsx") },
    { slot: "picture", order: 25, load: () => import("./SceneSummary.tsx") },
    { slot: "map", order: 10, roles: ["smc", "watch"], load: () => import("./SeaArea.tsx") },
    { slot: "units", order: 10, load: () => import("./Coordinators.tsx") },
    { slot: "unit", order: 50, load: () => import("./Briefing.tsx") },
  ],
} satisfies Feature;
