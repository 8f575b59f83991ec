import type { Feature } from "../shell/index.ts";

const link = () => import("./PaperLink.tsx");

export default {
  screens: [
    {
      id: "paper",
      title: "Paper",
      group: "tools",
      icon: "document",
      roles: { everyone: 99 },
      tabless: true,
      load: () => import("./Paper.tsx"),
    },
  ],
  sections: ["outbox", "lists", "checkin"].map((slot) => ({ slot, order: 90, load: link })),
  home: [{ order: 80, load: () => import("./HomeLink.tsx") }],
  pages: [{ id: "paper", load: () => import("./Page.tsx") }],
} satisfies Feature;
