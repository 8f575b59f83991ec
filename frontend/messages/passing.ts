/** Ways to hand a report to another app. None of them can tell whether it was then sent. */

import { copy as toClipboard } from "../ui/copy.ts";

export const copy = (text: string): Promise<void> =>
  toClipboard(text, "Copied. Paste it and send it yourself.");

export const canShare = "share" in navigator;

export async function share(title: string, text: string): Promise<void> {
  try {
    await navigator.share({ title, text });
  } catch (error) {
    if ((error as Error).name !== "AbortError") throw new Error("Not shared. Copy it instead.");
  }
}
