import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "medevac",
      title: "Medevac",
      icon: "medical",
      roles: { doctor: 10, medic: 10, unit: 20, smc: 32, watch: 32, err: 32, oim_liaison: 39, everyone: 66 },
      when: (seat) =>
        seat.has("doctor", "medic", "smc", "watch", "oim_liaison") || seat.all("medevac").length > 0,
      load: () => import("./Medevac.tsx"),
    },
  ],
  sections: [
    { slot: "picture", order: 20, load: () => import("./OpenCases.tsx") },
    { slot: "closing", order: 20, load: () => import("./OpenCases.tsx") },
  ],
  home: [{ order: 5, load: () => import("./Caseload.tsx") }],
  pages: [{ id: "medevac", load: () => import("./Consultation.tsx") }],
} satisfies Feature;
