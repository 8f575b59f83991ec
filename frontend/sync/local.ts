/** Small settings and drafts, which must be readable at once and may be lost without harm to the log. */

export function recall<T>(key: string): T | undefined {
  try {
    return JSON.parse(localStorage.getItem(`ioer:${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(`ioer:${key}`);
    else localStorage.setItem(`ioer:${key}`, JSON.stringify(value));
  } catch (error) {
    console.warn("Storage failed", error);
  }
}

/** The rest of each key that starts with `prefix`. */
export function keysUnder(prefix: string): string[] {
  const start = `ioer:${prefix}`;
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : []));
  } catch {
    return [];
  }
}
