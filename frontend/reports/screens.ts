import type { Feature } from "../shell/index.ts";

export default {
  sections: [
    {
      slot: "report",
      order: 10,
      roles: ["accountability", "smc", "watch", "police", "err", "mico"],
      load: () => import("./Report.tsx"),
    },
  ],
} satisfies Feature;
