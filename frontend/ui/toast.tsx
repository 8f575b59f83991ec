import { signal } from "@preact/signals";
import { Icon } from "./Icon.tsx";
import { messageOf } from "./words.ts";

interface Toast {
  text: string;
  undo?: () => Promise<unknown>;
  failed?: boolean;
}

const SHOWN_MS = 10_000;
const current = signal<Toast | null>(null);

export function toast(text: string, undo?: () => Promise<unknown>): void {
  const shown = { text, undo };
  current.value = shown;
  setTimeout(() => {
    if (current.value === shown) current.value = null;
  }, SHOWN_MS);
}

/** A failure stays until it is closed. */
export function toastError(error: unknown): void {
  current.value = { text: messageOf(error), failed: true };
}

export function Toasts() {
  const shown = current.value;
  const close = () => {
    current.value = null;
  };
  const undo = () => {
    close();
    shown?.undo?.().then(() => toast("Undone"), toastError);
  };
  return (
    <div class="toasts" aria-live="polite">
      {shown && (
        <div class={shown.failed ? "toast failed" : "toast"} role={shown.failed ? "alert" : undefined}>
          <span>{shown.text}</span>
          {shown.undo && (
            <button type="button" onClick={undo}>
              Undo
            </button>
          )}
          <button type="button" aria-label="Dismiss" onClick={close}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
