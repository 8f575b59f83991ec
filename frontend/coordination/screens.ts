import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "response",
      title: "Response",
      icon: "flag",
      roles: { smc: 20, watch: 20 },
      load: () => import("./Response.tsx"),
    },
  ],
  sections: [
    { slot: "banner", order: 10, load: () => import("./Banners.tsx") },
    { slot: "picture", order: 10, load: () => import("./Board.tsx") },
    {
      slot: "call",
      order: 40,
      roles: ["oim_liaison", "osc", "err", "mico", "police"],
      load: () => import("./OnCall.tsx"),
    },
    { slot: "closing", order: 10, load: () => import("./OnClosing.tsx") },
  ],
} satisfies Feature;
