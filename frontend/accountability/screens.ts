import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "picture",
      title: "Picture",
      icon: "picture",
      roles: { smc: 10, accountability: 10, err: 10, mico: 10, observer: 10, everyone: 35 },
      beside: 10,
      load: () => import("./picture/Picture.tsx"),
    },
    {
      id: "desk",
      title: "People",
      group: "people",
      icon: "person",
      roles: { accountability: 20, smc: 25, police: 30, err: 30, mico: 62, watch: 62 },
      load: () => import("./desk/Desk.tsx"),
    },
  ],
  sections: [
    { slot: "strip", order: 20, load: () => import("./picture/StripTally.tsx") },
    { slot: "banner", order: 60, roles: ["oim_liaison"], load: () => import("./picture/MusterBanner.tsx") },
  ],
} satisfies Feature;
