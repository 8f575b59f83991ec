import type { Feature } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";

function takesPart(seat: Seat): boolean {
  const exercise = seat.get("exercise");
  return !!exercise && (!!exercise.controller || seat.all("inject").length > 0);
}

export default {
  screens: [
    {
      id: "exercise",
      title: "Exercise",
      group: "tools",
      icon: "M7 4l13 8-13 8z",
      roles: { everyone: 58, observer: 5 },
      when: takesPart,
      load: () => import("./Exercise.tsx"),
    },
  ],
  sections: [
    { slot: "strip", order: 1, when: takesPart, load: () => import("./ExerciseTime.tsx") },
    { slot: "banner", order: 5, when: takesPart, load: () => import("./Banner.tsx") },
  ],
  home: [{ order: 35, load: () => import("./HomeLink.tsx") }],
  pages: [{ id: "exercises", load: () => import("./Start.tsx") }],
} satisfies Feature;
