/** The same key for a name however it is cased, spaced or hyphenated, as on the server. */
export function squash(text: string): string {
  const folded = text.normalize("NFKC").toUpperCase().toLowerCase();
  return folded.replace(/[\p{Z}\p{P}\p{C}]/gu, "") || folded;
}

export const sameName = (a: string, b: string): boolean => squash(a) === squash(b);

export const byName = (a: { name: string }, b: { name: string }): number =>
  a.name.localeCompare(b.name, "en", { numeric: true });

/** A UUID that follows from a name, so that two phones which add one place with no link add it once. */
export function idFor(kind: string, name: string): string {
  // 128-bit FNV-1a: crypto.subtle is missing over plain HTTP.
  let hash = 0x6c62272e07bb014262b821756295c58dn;
  for (const byte of new TextEncoder().encode(`${squash(name)}:${kind}:place`)) {
    hash = BigInt.asUintN(128, (hash ^ BigInt(byte)) * 0x1000000000000000000013bn);
  }
  const hex = hash.toString(16).padStart(32, "0");
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-8$3-8$4-");
}
