import type { Feature } from "../shell/index.ts";

export default {
  screens: [
    {
      id: "tags",
      title: "Tags",
      group: "people",
      icon: "tag",
      roles: { reception: 60, landing: 60, accountability: 64 },
      load: () => import("./Tags.tsx"),
    },
  ],
  sections: [{ slot: "person", order: 25, load: () => import("./WornTags.tsx") }],
} satisfies Feature;
