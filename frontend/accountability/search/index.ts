export interface Searchable {
  id: string;
  name: string;
  ref?: string | null;
  cabin?: string | null;
  /** ISO date. */
  born?: string | null;
}

export interface Match {
  id: string;
  match: "likely" | "possible";
}

let romanise = (text: string) => text;

export function needsScripts(text: string): boolean {
  return /[^\P{L}\p{Script=Latin}]/u.test(text);
}

export async function loadScripts(): Promise<void> {
  romanise = (await import("any-ascii")).default;
}

function words(text: string): string[] {
  const plain = romanise(text).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

export class NameIndex {
  private people = new Map<string, string[]>();

  set(person: Searchable): void {
    this.people.set(person.id, words([person.name, person.ref, person.cabin, person.born].join(" ")));
  }

  delete(id: string): void {
    this.people.delete(id);
  }

  search(query: string, limit = 20): Match[] {
    const typed = words(query);
    const found: Match[] = [];
    if (!typed.length) return found;
    for (const [id, held] of this.people) {
      if (typed.every((word) => held.includes(word))) found.unshift({ id, match: "likely" });
      else if (typed.every((word) => held.some((h) => h.startsWith(word))))
        found.push({ id, match: "possible" });
    }
    return found.slice(0, limit);
  }
}
