import type { ScriptName } from "./scripts.ts";

/** These are translated, and the scripts are not. */
export const TITLES: Record<ScriptName, string> = {
  mayday: "MAYDAY",
  acknowledgement: "Acknowledge a MAYDAY",
  relay: "MAYDAY relay",
  pan_pan: "PAN-PAN",
  securite: "SECURITE",
  silence: "Impose silence",
  silence_ended: "End distress traffic",
  cancellation: "Cancel a false alert",
  navtex: "NAVTEX draft",
  notam: "NOTAM draft",
};
