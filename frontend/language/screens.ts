import type { Feature } from "../shell/index.ts";

export default {
  admin: [
    {
      id: "languages",
      title: "Languages",
      detail: "Translations of the screens",
      order: 60,
      load: () => import("./Translations.tsx"),
    },
  ],
} satisfies Feature;
