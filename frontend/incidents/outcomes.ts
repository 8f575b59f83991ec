import type { Outcome } from "../sync/index.ts";

export const OUTCOMES: Record<Outcome, string> = {
  all_accounted: "All accounted for",
  resolved: "Resolved",
  false_alarm: "False alarm",
  no_further_hope: "No further hope",
};
