/** For `onClickCapture` where a tap changes what is under the finger: the second of a double tap does nothing. */
export function ignoreSecondTap(event: MouseEvent): void {
  if (event.detail > 1 && event.target instanceof Element && event.target.closest("button")) {
    event.stopPropagation();
  }
}
