import type { Feature } from "../shell/index.ts";

export default {
  sections: [
    { slot: "radio", order: 10, load: () => import("./OwnSignals.tsx") },
    { slot: "banner", order: 35, roles: ["smc", "watch", "osc"], load: () => import("./Cancelled.tsx") },
  ],
  home: [
    { order: 4, load: () => import("./Waiting.tsx") },
    { order: 25, load: () => import("./HomeLink.tsx") },
  ],
  pages: [{ id: "signals", load: () => import("./SignalsPage.tsx") }],
} satisfies Feature;
