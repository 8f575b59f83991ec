import type { Feature } from "../shell/index.ts";

export default {
  home: [{ order: 90, load: () => import("./HomeLink.tsx") }],
  pages: [{ id: "admin", load: () => import("./Admin.tsx") }],
  admin: [
    {
      id: "people",
      title: "People",
      detail: "Accounts, roles and sign-in",
      order: 10,
      load: () => import("./People.tsx"),
    },
    {
      id: "organisations",
      title: "Organisations",
      detail: "Rescue centres and duty holders",
      order: 11,
      load: () => import("./Organisations.tsx"),
    },
    {
      id: "tokens",
      title: "API tokens",
      detail: "For other programs",
      order: 12,
      load: () => import("./Tokens.tsx"),
    },
    {
      id: "changes",
      title: "Account changes",
      detail: "Who changed whose access",
      order: 13,
      load: () => import("./Changes.tsx"),
    },
  ],
} satisfies Feature;
