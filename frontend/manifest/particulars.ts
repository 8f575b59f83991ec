import { locale } from "../language/texts.ts";

interface Known {
  ref?: string | null;
  born?: string | null;
  tell_apart?: string | null;
}

// The month is a word, so that day and month read the wrong way round can be seen.
const DATE = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });

export const particulars = ({ ref, born, tell_apart }: Known): string =>
  [ref && `id ${ref}`, born && `born ${DATE.format(new Date(born))}`, tell_apart].filter(Boolean).join(" · ");
