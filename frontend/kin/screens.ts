import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "enquiries",
      title: "Enquiries",
      group: "people",
      icon: "phone",
      roles: { relatives: 10 },
      load: () => import("./Enquiries.tsx"),
    },
    {
      id: "families",
      title: "Families",
      group: "people",
      icon: "home",
      roles: { police: 10, accountability: 32, smc: 62 },
      load: () => import("./Families.tsx"),
    },
  ],
  sections: [
    {
      slot: "person",
      order: 30,
      roles: ["police", "accountability", "smc"],
      load: () => import("./Family.tsx"),
    },
  ],
} satisfies Feature;
