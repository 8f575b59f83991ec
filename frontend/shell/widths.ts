import { signal } from "@preact/signals";

export function atLeast(width: string) {
  const query = matchMedia(`(min-width: ${width})`);
  const matches = signal(query.matches);
  query.addEventListener("change", () => {
    matches.value = query.matches;
  });
  return matches;
}
