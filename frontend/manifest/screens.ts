import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "lists",
      title: "Lists",
      group: "people",
      icon: "list",
      roles: {
        err: 25,
        mico: 25,
        oim_liaison: 30,
        accountability: 35,
        police: 35,
        smc: 60,
        watch: 60,
        dispatcher: 60,
      },
      load: () => import("./Lists.tsx"),
    },
  ],
} satisfies Feature;
