import type { Seat } from "../sync/index.ts";
import { Button } from "../ui/index.ts";
import { CallCard } from "./CallCard.tsx";
import { COUNTS } from "./counts.ts";
import { Blanks, Box, Heading, printOut, times } from "./printing.tsx";

const LINES = 15;
const COLUMNS = ["Time (UTC)", "What happened", "Craft or bus", "Heads", "From or at", "Initials"];

function CountSheet({ seat }: { seat?: Seat }) {
  return (
    <>
      <Heading title="Count sheet" seat={seat}>
        {!seat && <Box label="Exercise" />}
      </Heading>
      <p>
        One line for each count. Count the heads yourself, without the craft's own crew, and never copy a
        figure. For a muster, write how many are missing beside the heads.
      </p>
      <Blanks labels={[...(seat ? [] : ["Incident"]), "Place", "Date and time begun (UTC)"]} />
      <table class="paper-counts">
        <thead>
          <tr>
            {COLUMNS.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {times(LINES).map((line) => (
            <tr key={line}>
              {COLUMNS.map((heading, column) => (
                <td key={heading}>
                  {column === 1 && Object.values(COUNTS).map((label) => <Box key={label} label={label} />)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function BlankForms({ seat }: { seat?: Seat }) {
  return (
    <>
      <Button onClick={() => printOut(<CountSheet seat={seat} />)}>Print a count sheet</Button>
      <Button onClick={() => printOut(<CallCard seat={seat} />)}>Print a first-call card</Button>
    </>
  );
}
