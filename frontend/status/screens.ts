import type { Feature } from "../shell/index.ts";

export default {
  admin: [
    {
      id: "status",
      title: "Server status",
      detail: "The database, the clock and undelivered alerts",
      order: 50,
      load: () => import("./Status.tsx"),
    },
  ],
} satisfies Feature;
