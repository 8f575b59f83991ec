import type { Feature } from "../shell/index.ts";

export default {
  admin: [
    {
      id: "access-log",
      title: "Access log",
      detail: "Who saved a file or was sent a sensitive list",
      order: 14,
      load: () => import("./AccessLog.tsx"),
    },
  ],
} satisfies Feature;
