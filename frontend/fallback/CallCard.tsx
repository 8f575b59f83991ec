import { ITEMS } from "../incidents/items.ts";
import type { Phase, Seat } from "../sync/index.ts";
import { sentence } from "../ui/index.ts";
import { Blanks, Box, Heading } from "./printing.tsx";

export const PHASES: Phase[] = ["uncertainty", "alert", "distress"];

export function CallCard({ seat }: { seat?: Seat }) {
  return (
    <>
      <Heading title="First-call card" seat={seat}>
        {!seat && <Box label="Exercise" />}
      </Heading>
      <p>Call the coastguard first, and do not wait for details. Leave blank what is not known.</p>
      <Blanks labels={["Date", "Time of the call (UTC)", "Written by"]} />
      <table class="paper-card">
        <tbody>
          {ITEMS.map(({ name, label, hint, long }) => (
            <tr key={name} class={long ? "paper-long" : undefined}>
              <th>
                <b>{label}</b>
                <small>{hint}</small>
              </th>
              <td>
                {name === "phase" && PHASES.map((phase) => <Box key={phase} label={sentence(phase)} />)}
                {name === "callback" && <Blanks labels={["Every (minutes)", "Made at (UTC)"]} />}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
