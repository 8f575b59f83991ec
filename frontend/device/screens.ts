import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "device",
      title: "This device",
      group: "tools",
      icon: "M7 3h10v18H7zM11 18h2",
      roles: { everyone: 99 },
      load: () => import("./Readiness.tsx"),
    },
  ],
  pages: [{ id: "device", load: () => import("./DevicePage.tsx") }],
} satisfies Feature;
