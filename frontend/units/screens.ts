import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "units",
      title: "Units",
      group: "scene",
      icon: "helicopter",
      roles: { smc: 22, watch: 22 },
      load: () => import("./Units.tsx"),
    },
  ],
  sections: [
    { slot: "craft", order: 10, load: () => import("./OwnUnit.tsx") },
    { slot: "picture", order: 30, load: () => import("./Summary.tsx") },
    { slot: "call", order: 15, roles: ["oim_liaison"], load: () => import("./Coming.tsx") },
    { slot: "closing", order: 30, load: () => import("./Unreleased.tsx") },
  ],
} satisfies Feature;
