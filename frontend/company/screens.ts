import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "company",
      title: "Company",
      icon: "M4 21V4h10v17M14 10h6v11M2 21h20M8 8h2M8 12h2M8 16h2",
      roles: { err: 9, mico: 9, smc: 60, watch: 60 },
      load: () => import("./Company.tsx"),
    },
    {
      id: "statements",
      title: "Media",
      icon: "document",
      roles: { police: 39 },
      when: (seat) => seat.all("statement").length > 0 || !!seat.get("deadline", "first_statement"),
      load: () => import("./Statements.tsx"),
    },
  ],
  sections: [
    {
      slot: "banner",
      order: 70,
      roles: ["smc", "watch", "err", "mico", "police"],
      load: () => import("./Waiting.tsx"),
    },
    { slot: "picture", order: 30, load: () => import("./Overloaded.tsx") },
    { slot: "closing", order: 30, load: () => import("./Overloaded.tsx") },
  ],
} satisfies Feature;
