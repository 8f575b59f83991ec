import type { Feature } from "../shell/index.ts";

export default {
  sections: [
    { slot: "banner", order: 70, load: () => import("./Carrying.tsx") },
    { slot: "outbox", order: 10, load: () => import("./Passing.tsx") },
  ],
} satisfies Feature;
