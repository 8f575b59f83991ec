import { expect, test } from "vitest";
import { withoutName } from "./radio.ts";

test.each([
  ["Rowan Ash", "Rowan Ash fell. ROWAN's ankle is swollen", "[patient] fell. [patient]'s ankle is swollen"],
  ["Rowan Ash", "Rash after a crash", "Rash after a crash"],
  ["José O'Neill", "jose o'neill is pale", "[patient] is pale"],
  ["Anne-Marie Berg", "Told Anne-Marie to rest", "Told [patient] to rest"],
  ["王伟", "王伟摔倒了", "[patient]摔倒了"],
  ["A. (Ash) +", "a cut hand", "a cut hand"],
  ["", "Chest pain", "Chest pain"],
])("%s is kept off the radio in: %s", (name, text, said) => {
  expect(withoutName(text, name)).toBe(said);
});
