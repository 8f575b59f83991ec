import type { Feature } from "../shell/index.ts";

export default {
  sections: [
    { slot: "log", order: 10, load: () => import("./Attach.tsx") },
    { slot: "attachment", order: 10, load: () => import("./Attached.tsx") },
  ],
  everywhere: [() => import("./Sending.tsx")],
} satisfies Feature;
