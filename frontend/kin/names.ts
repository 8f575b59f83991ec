/** A call taker's name search. It reads `news` records, since this role is never sent a person's own. */

import { signal, untracked } from "@preact/signals";
import { perSeat } from "../accountability/overlay.ts";
import { loadScripts, NameIndex } from "../accountability/search/index.ts";
import type { Seat } from "../sync/index.ts";

export const namesOf = perSeat((seat: Seat) => {
  const index = new NameIndex();
  /** Rises whenever a search might give another answer. */
  const version = signal(0);
  const changed = () => {
    version.value = version.peek() + 1;
  };
  untracked(() =>
    seat.follow("news", (ids) => {
      for (const id of ids) {
        const news = seat.get("news", id);
        if (news) index.set({ id, name: news.name, born: news.born });
        else index.delete(id);
      }
      changed();
    }),
  );
  // Should it fail, a name in a rare script is still found in that script, or else goes to the police.
  loadScripts().then(changed, console.warn);
  return { index, version };
});
