/** Row numbers on a printed list, which neither a slip of the finger nor another print may turn into someone else. */

import { sha256 } from "../attachments/sha256.ts";

// As in ioer/fallback/records.py.
const ROW_LENGTH = 10;

export interface Print {
  /** What the sheet calls it. */
  code: string;
  /** The end of each row's person's id, with nothing between. */
  rows: string;
}

export const endOf = (person: string): string => person.slice(-ROW_LENGTH);

export const codeOf = (rows: string): string =>
  sha256(new TextEncoder().encode(rows)).slice(0, 6).toUpperCase();

/** Modulo a prime, so any one wrong digit and any two swapped neighbours show. Each print has its own offset. */
const checkDigits = (code: string, row: number) =>
  String((Number.parseInt(code, 16) + row * 31) % 97).padStart(2, "0");

/** Such as "17-42", for the 17th row. */
export const rowNumber = (code: string, row: number): string => `${row}-${checkDigits(code, row)}`;

/** As against a name. */
export const isNumber = (typed: string): boolean => /^\d[\d\s.,-]*$/.test(typed.trim());

/** The end of the id of the person in that row. Without the break, row 1742 could pass for 17-42. */
function rowIn({ code, rows }: Print, typed: string): string | undefined {
  const [, place = "0", check] = /^(\d+)[\s.,-]+(\d\d)$/.exec(typed.trim()) ?? [];
  const row = Number(place);
  if (row < 1 || checkDigits(code, row) !== check) return undefined;
  return rows.slice((row - 1) * ROW_LENGTH, row * ROW_LENGTH) || undefined;
}

export interface Reading {
  ends: string[];
  /** Why it cannot be taken without a look at the name. */
  doubt?: string;
}

export function readRow(prints: Print[], typedCode: string, typed: string): Reading {
  const code = typedCode.replace(/[\s-]/g, "").toUpperCase().replaceAll("O", "0");
  const matches = prints.flatMap((print) => {
    const end = rowIn(print, typed);
    return end ? { code: print.code, end } : [];
  });
  if (!code) return { ends: [], doubt: "Enter the print code from the top of the page first." };
  if (!prints.some((print) => print.code === code)) {
    return { ends: [], doubt: `This device does not know print ${code}. Check the code, or type the name.` };
  }
  if (!matches.some((match) => match.code === code)) {
    const doubt = matches[0]
      ? `Print ${code} has no such row, but print ${matches[0].code} has. Check the code on this page.`
      : `Print ${code} has no such row. Type it as it is printed, with the dash.`;
    return { ends: [], doubt };
  }
  const ends = [...new Set(matches.map(({ end }) => end))];
  return ends.length > 1
    ? { ends, doubt: "Two prints have this number. Choose the name on the paper." }
    : { ends };
}
