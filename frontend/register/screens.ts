import type { Feature } from "../shell/index.ts";

export default {
  sections: [{ slot: "call", order: 80, load: () => import("./SummarySheet.tsx") }],
  home: [{ order: 30, load: () => import("./HomeLink.tsx") }],
  pages: [{ id: "register", load: () => import("./Register.tsx") }],
} satisfies Feature;
