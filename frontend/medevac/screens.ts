import type { Feature } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";

const hasCases = (seat: Seat) => seat.all("medevac").length > 0;
const screen = {
  id: "medevac",
  title: "Medevac",
  group: "scene",
  icon: "medical",
  load: () => import("./Medevac.tsx"),
} as const;

export default {
  // One screen, which moves up among the tabs once there is a case.
  screens: [
    {
      ...screen,
      roles: { doctor: 10, medic: 10, unit: 20, smc: 32, watch: 32, err: 32, oim_liaison: 39, everyone: 66 },
      when: hasCases,
    },
    {
      ...screen,
      roles: { doctor: 10, medic: 10, oim_liaison: 39, smc: 63, watch: 63 },
      when: (seat) => !hasCases(seat),
    },
  ],
  sections: [
    { slot: "picture", order: 20, load: () => import("./OpenCases.tsx") },
    { slot: "closing", order: 20, load: () => import("./OpenCases.tsx") },
  ],
  home: [{ order: 12, load: () => import("./Caseload.tsx") }],
  pages: [{ id: "medevac", load: () => import("./Consultation.tsx") }],
} satisfies Feature;
