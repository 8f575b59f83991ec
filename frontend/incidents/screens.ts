import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "call",
      title: "Call",
      icon: "phone",
      roles: {
        oim_liaison: 10,
        watch: 10,
        smc: 12,
        osc: 38,
        aco: 38,
        err: 38,
        mico: 38,
        unit: 70,
        doctor: 70,
        police: 70,
        observer: 70,
      },
      load: () => import("./Call.tsx"),
    },
    {
      id: "team",
      title: "Team",
      icon: "qr",
      roles: { everyone: 50 },
      when: (seat) =>
        !!seat.get("member", seat.member)?.may_invite.length || (seat.identity?.roles.length ?? 0) > 1,
      load: () => import("./Team.tsx"),
    },
    {
      id: "closing",
      title: "Closing",
      icon: "check",
      roles: { smc: 55 },
      load: () => import("./Closing.tsx"),
    },
  ],
  sections: [
    { slot: "first", order: 5, roles: ["smc"], load: () => import("./ReadyToClose.tsx") },
    { slot: "banner", order: 1, load: () => import("./Joined.tsx") },
    { slot: "banner", order: 30, roles: ["smc", "watch"], load: () => import("./Incoming.tsx") },
  ],
  home: [{ order: 10, load: () => import("./Desk.tsx") }],
  pages: [{ id: "new", load: () => import("./NewIncident.tsx") }],
} satisfies Feature;
