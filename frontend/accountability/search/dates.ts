/** Reads dates of birth in the usual ways of typing them. */

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const MONTH = `(${MONTHS.map((month) => `${month}|${month.slice(0, 3)}`).join("|")}|sept)`;
const DAY = "(\\d{1,2})(?:st|nd|rd|th)?";
const YEAR = "(\\d{4}|\\d{2})";
const GAP = "[ ./,-]+";

/** Each form, with the orders in which its parts may be meant. */
const FORMS = (
  [
    [`(\\d{4})${GAP}(\\d{1,2})${GAP}(\\d{1,2})`, "ymd"],
    [`(\\d{1,2})${GAP}(\\d{1,2})${GAP}${YEAR}`, "dmy mdy"],
    [`${DAY}(?: of)?[ ./-]*${MONTH}[ ./,-]*${YEAR}`, "dmy"],
    [`${MONTH}[ .-]*${DAY}${GAP}${YEAR}`, "mdy"],
    [`(\\d{4})[ .-]*${MONTH}[ .-]*${DAY}`, "ymd"],
    ["(\\d{4})(\\d\\d)(\\d\\d)", "ymd"],
    [`(\\d\\d)(\\d\\d)${YEAR}`, "dmy mdy"],
    ["(\\d\\d)(\\d\\d)(\\d\\d)", "ymd"],
    // Parts of a date, as it is being typed.
    [`${DAY}(?: of)?[ ./-]*${MONTH}(?:[ ./,-]+\\d{1,3})?`, "dm"],
    ["(\\d{1,2})[./-](\\d{1,2})(?:[./-]\\d{0,3})?", "dm md"],
    ["(\\d{4})[./-](\\d{1,2})(?:[./-]\\d?)?", "ym"],
    ["(\\d{4})", "y"],
  ] as const
).map(([form, orders]) => ({ form: new RegExp(`^${form}[.,-]?$`), orders: orders.split(" ") }));

export interface DateReading {
  /** Matches the ISO dates that may be meant. */
  pattern: RegExp;
  complete: boolean;
}

/** Every way to read lower-case text as a date: 3/2/80 is 3 February or 2 March, in any century. */
export function readDates(text: string): DateReading[] {
  return FORMS.flatMap(({ form, orders }) => {
    const parts = form.exec(text)?.slice(1);
    if (!parts) return [];
    return orders.map((order) => {
      const part = (letter: string) => {
        const typed = parts[order.indexOf(letter)];
        if (typed === undefined) return "\\d+";
        const month = MONTHS.findIndex((name) => name.startsWith(typed)) + 1;
        return String(month || typed).padStart(2, "0");
      };
      return {
        pattern: new RegExp(`^\\d*${part("y")}-${part("m")}-${part("d")}`),
        complete: order.length === 3,
      };
    });
  });
}
