import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "radio",
      title: "Radio",
      group: "scene",
      icon: "radio",
      roles: { watch: 24, osc: 39, smc: 62 },
      load: () => import("./Radio.tsx"),
    },
  ],
  sections: [{ slot: "call", order: 25, roles: ["oim_liaison"], load: () => import("./OwnCard.tsx") }],
} satisfies Feature;
