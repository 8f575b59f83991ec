/** Calls back when the link may have returned. iOS has no Background Sync, so these are our only cues. */
export function onWake(listener: () => void): () => void {
  const ifVisible = () => document.hidden || listener();
  addEventListener("online", listener);
  document.addEventListener("visibilitychange", ifVisible);
  return () => {
    removeEventListener("online", listener);
    document.removeEventListener("visibilitychange", ifVisible);
  };
}

/** Spread out, so that 200 phones do not return in the same instant. */
export const retryDelay = (failures: number): number =>
  Math.min(5000, 500 * 2 ** failures) * (0.6 + 0.4 * Math.random());
