import type { Feature } from "../shell/index.ts";

export default {
  pages: [
    { id: "", load: () => import("./Home.tsx") },
    { id: "join", load: () => import("./Join.tsx") },
    { id: "sign-in", load: () => import("./SignIn.tsx") },
    { id: "welcome", load: () => import("./Welcome.tsx") },
    { id: "two-step", load: () => import("./TwoStep.tsx") },
  ],
  everywhere: [() => import("./Removed.tsx")],
} satisfies Feature;
