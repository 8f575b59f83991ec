import { signal } from "@preact/signals";
import { Notice } from "../ui/index.ts";

/** Set by carrier.ts, which loads later. */
export const warning = signal("");

export default function Carrying() {
  return warning.value ? <Notice tone="warning">{warning.value}</Notice> : null;
}
