import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "muster",
      title: "Muster",
      group: "scene",
      icon: "people",
      roles: { oim_liaison: 20, osc: 30, smc: 62, watch: 62 },
      load: () => import("./Muster.tsx"),
    },
    {
      id: "craft",
      title: "Craft",
      group: "scene",
      icon: "boat",
      roles: { unit: 10, osc: 20, oim_liaison: 25, smc: 60, watch: 60 },
      load: () => import("./craft/Craft.tsx"),
    },
    {
      id: "landing",
      title: "Landing",
      group: "people",
      icon: "flag",
      roles: { landing: 10, smc: 64, watch: 64 },
      load: () => import("./landing/Landing.tsx"),
    },
    {
      id: "escort",
      title: "Bus",
      group: "people",
      icon: "bus",
      roles: { escort: 10 },
      load: () => import("./bus/Escort.tsx"),
    },
  ],
  sections: [{ slot: "checkin", order: 20, load: () => import("./bus/Groups.tsx") }],
} satisfies Feature;
