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
  ],
  sections: [{ slot: "strip", order: 20, load: () => import("./picture/StripTally.tsx") }],
} satisfies Feature;
