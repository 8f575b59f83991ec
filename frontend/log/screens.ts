import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "log",
      title: "Log",
      group: "tools",
      icon: "log",
      roles: { everyone: 40 },
      beside: 20,
      load: () => import("./Log.tsx"),
    },
  ],
} satisfies Feature;
