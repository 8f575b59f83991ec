/** The keyboard's and the screen reader's place, which a browser forgets when the control in use is removed. */

import "./focus.css";

/** Never a control, which a second Enter would press. */
const HOLDERS = ".list, .card, .sheet-body, .pane";

function focusOn(holder: HTMLElement | null): boolean {
  if (holder && !holder.hasAttribute("tabindex")) holder.tabIndex = -1;
  holder?.focus({ preventScroll: true });
  return !!holder && document.activeElement === holder;
}

function holdersOf(element: Element): HTMLElement[] {
  const holder = element.parentElement?.closest<HTMLElement>(HOLDERS);
  return holder ? [holder, ...holdersOf(holder)] : [];
}

export function keepFocus(): void {
  let last: Element | undefined;
  let holders: HTMLElement[] = [];
  let main: HTMLElement | null = null;
  addEventListener("focusin", ({ target }) => {
    if (!(target instanceof Element)) return;
    last = target;
    holders = holdersOf(target);
  });
  new MutationObserver(() => {
    const changed = !main?.isConnected;
    if (changed) main = document.querySelector("main");
    const lost = last?.isConnected === false && document.activeElement === document.body;
    // A tab leads into its screen.
    if (lost || (changed && document.activeElement?.closest(".tabs"))) [...holders, main].some(focusOn);
  }).observe(document.body, { childList: true, subtree: true });
}

export function SkipLink() {
  const skip = (event: Event) => {
    event.preventDefault();
    focusOn(document.querySelector("main"));
  };
  return (
    // biome-ignore lint/a11y/useValidAnchor: following it would add a step to the history
    <a class="button skip" href="#screen" onClick={skip}>
      Skip to the screen
    </a>
  );
}
