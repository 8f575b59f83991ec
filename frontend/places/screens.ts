import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "places",
      title: "Places",
      group: "people",
      icon: "place",
      roles: {
        accountability: 36,
        police: 37,
        smc: 61,
        watch: 61,
        err: 61,
        mico: 61,
        landing: 61,
        escort: 61,
        reception: 61,
      },
      load: () => import("./Places.tsx"),
    },
  ],
  sections: [{ slot: "banner", order: 20, load: () => import("./SweepBanner.tsx") }],
} satisfies Feature;
