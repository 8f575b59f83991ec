/** Ways to hand a report to another app. None of them can tell whether it was then sent. */

import { toast } from "../ui/index.ts";

/** Plain HTTP has no navigator.clipboard. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement;
  const area = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
  area.className = "unseen";
  document.body.append(area);
  area.select();
  const copied = document.execCommand("copy");
  area.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelection(text)) throw new Error("Not copied. Select the text and copy it by hand.");
  }
  toast("Copied. Paste it and send it yourself.");
}

export const canShare = "share" in navigator;

export async function share(title: string, text: string): Promise<void> {
  try {
    await navigator.share({ title, text });
  } catch (error) {
    if ((error as Error).name !== "AbortError") throw new Error("Not shared. Copy it instead.");
  }
}
