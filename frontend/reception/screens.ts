import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "check-in",
      title: "Check-in",
      group: "people",
      icon: "search",
      roles: { reception: 10, police: 62, accountability: 62 },
      load: () => import("./CheckIn.tsx"),
    },
    {
      id: "centre",
      title: "Centre",
      group: "people",
      icon: "home",
      roles: { reception: 20, police: 63, accountability: 63 },
      load: () => import("./Centre.tsx"),
    },
  ],
  sections: [
    {
      slot: "person",
      order: 20,
      roles: ["smc", "accountability", "police", "reception"],
      load: () => import("./StayParts.tsx"),
    },
  ],
} satisfies Feature;
