import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "reports",
      title: "Reports",
      icon: "document",
      roles: { smc: 38, watch: 38, osc: 39 },
      load: () => import("./Reports.tsx"),
    },
  ],
} satisfies Feature;
