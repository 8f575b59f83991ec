/** Printing is the browser's, from what the device holds, so it needs no link and has every script's font. */

import { type ComponentChildren, render } from "preact";
import { locale } from "../language/texts.ts";
import { address, incidentOf } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import styles from "./sheets.css?url";

// Not imported as CSS, which would put it in the first load.
const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: styles });
const styled = new Promise((done) => {
  link.onload = link.onerror = done;
});
document.head.append(link);

const clear = () => document.querySelector(".paper")?.remove();
address.subscribe(clear);

/** The paper outlasts the call, since phones print after it has returned. */
export async function printOut(sheets: ComponentChildren): Promise<void> {
  await styled;
  clear();
  const paper = document.body.appendChild(document.createElement("div"));
  paper.className = "paper";
  render(sheets, paper);
  print();
}

const DATED = new Intl.DateTimeFormat(locale, {
  dateStyle: "medium",
  timeStyle: "short",
  hourCycle: "h23",
  timeZone: "UTC",
});

/** With its date, since paper is read on other days. */
export const dated = (moment: string | number): string => `${DATED.format(new Date(moment))} UTC`;

export function Heading({
  title,
  seat,
  children,
}: {
  title: string;
  seat?: Seat;
  children?: ComponentChildren;
}) {
  const incident = seat && incidentOf(seat);
  return (
    <div class="paper-head">
      <div>
        <h1>{incident?.exercise ? `EXERCISE: ${title}` : title}</h1>
        {incident && <p>{[incident.number, incident.title].filter(Boolean).join(" · ")}</p>}
      </div>
      {children}
    </div>
  );
}

export function Blanks({ labels }: { labels: string[] }) {
  return (
    <div class="paper-blanks">
      {labels.map((label) => (
        <span key={label}>{label}</span>
      ))}
    </div>
  );
}

export const Box = ({ label }: { label?: string }) => <span class="paper-box">{label}</span>;

export const times = (count: number): number[] => [...Array(count).keys()];
