import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "device",
      title: "This device",
      icon: "check",
      roles: { everyone: 99 },
      load: () => import("./Readiness.tsx"),
    },
  ],
  pages: [{ id: "device", load: () => import("./DevicePage.tsx") }],
} satisfies Feature;
