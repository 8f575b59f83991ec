import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "due",
      title: "Deadlines",
      icon: "clock",
      roles: { everyone: 65 },
      when: (seat) => seat.roles.some((role) => role !== "observer"),
      load: () => import("./Deadlines.tsx"),
    },
  ],
  sections: [
    { slot: "strip", order: 10, load: () => import("./NextDeadline.tsx") },
    {
      slot: "call",
      order: 10,
      roles: ["smc", "watch", "oim_liaison", "osc"],
      load: () => import("./Callback.tsx"),
    },
  ],
  home: [{ order: 20, load: () => import("./Notifications.tsx") }],
  everywhere: [() => import("./Alerts.tsx")],
} satisfies Feature;
