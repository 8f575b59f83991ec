import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "response",
      title: "Response",
      icon: "flag",
      roles: { smc: 20, watch: 20 },
      load: () => import("./Response.tsx"),
    },
  ],
} satisfies Feature;
