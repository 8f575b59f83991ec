import type { Feature } from "../shell/index.ts";

export default {
  home: [{ order: 90, load: () => import("./HomeLink.tsx") }],
  pages: [{ id: "admin", load: () => import("./Admin.tsx") }],
} satisfies Feature;
