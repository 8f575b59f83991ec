import type { Feature } from "../shell/index.ts";

export default {
  admin: [
    {
      id: "retention",
      title: "Retention",
      detail: "What is due for review or erasure, and legal holds",
      order: 40,
      load: () => import("./Retention.tsx"),
    },
    {
      id: "person",
      title: "One person's data",
      detail: "Give them a copy, or erase it",
      order: 41,
      load: () => import("./Person.tsx"),
    },
  ],
} satisfies Feature;
