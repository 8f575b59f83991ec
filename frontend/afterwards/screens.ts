import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "review",
      title: "Review",
      group: "tools",
      icon: "M4 4v16h16M8 15l4-5 3 3 5-7",
      roles: { everyone: 90 },
      // Until the end, those with work to do are spared it.
      when: (seat) => {
        const incident = seat.get("incident");
        const ended = incident?.outcome || (incident && "exercise_ended" in incident);
        return !!incident && (!!ended || seat.has("smc", "watch", "err", "observer"));
      },
      load: () => import("./Review.tsx"),
    },
  ],
  sections: [{ slot: "closing", order: 1, load: () => import("./Closed.tsx") }],
  home: [{ order: 80, load: () => import("./HomeLink.tsx") }],
  pages: [{ id: "statistics", load: () => import("./Statistics.tsx") }],
} satisfies Feature;
