import { signal } from "@preact/signals";
import { recall } from "../sync/local.ts";
import { Notice } from "../ui/index.ts";

/** Set by carrier.ts, which loads later. */
export const warning = signal("");

// Other screens wait for a live link before they load, and what this device carries must not.
if (recall("carrying")) void import("./carrier.ts").catch(console.warn);

export default function Carrying() {
  return warning.value ? <Notice tone="warning">{warning.value}</Notice> : null;
}
