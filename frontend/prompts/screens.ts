import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "prompts",
      title: "Prompts",
      icon: "check",
      roles: { everyone: 67 },
      // The rescue centre has them under Response.
      when: (seat) => !seat.has("smc", "watch") && seat.all("prompt").length > 0,
      load: () => import("./AllPrompts.tsx"),
    },
  ],
  sections: [{ slot: "first", order: 10, load: () => import("./NextPrompts.tsx") }],
  home: [{ order: 35, load: () => import("./HomeLink.tsx") }],
  pages: [{ id: "procedure", load: () => import("./Procedure.tsx") }],
} satisfies Feature;
