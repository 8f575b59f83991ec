import { isWalkIn, roster } from "../accountability/roster.ts";
import {
  lastSeen,
  placeName,
  statusWords,
  tellApart,
  type Whereabouts,
  whereabouts,
} from "../accountability/whereabouts.ts";
import { squash } from "../evacuation/names.ts";
import { type Seat, serverTime } from "../sync/index.ts";
import { number } from "../ui/index.ts";
import { Blanks, Box, dated, Heading, printOut, times } from "./printing.tsx";
import { listed, presentPrint } from "./prints.ts";
import { rowNumber } from "./rows.ts";

const SPARE_ROWS = 10;

/** Paper is passed from hand to hand, so it never tells of a death, whoever printed it. */
function already(seat: Seat, person: Whereabouts): string {
  if (person.status === "deceased") return statusWords("referred");
  if (person.status === "outstanding" || !person.seen)
    return person.status === "referred" ? lastSeen(seat, person) : "";
  const { place, at } = person.seen;
  const where = place && person.status !== "released" ? placeName(seat, place) : statusWords(person.status);
  return `${where}, ${dated(at).replace(/ \d{4},/, "")}`;
}

function Row({
  row,
  name,
  apart,
  seen,
  twin,
}: Partial<Record<"row" | "name" | "apart" | "seen", string>> & { twin?: boolean }) {
  return (
    <tr>
      <td class="paper-row">{row}</td>
      <td>
        <b>
          <bdi>{name}</bdi>
        </b>{" "}
        {twin && <mark>Same name: ask</mark>}
        <small>{apart}</small>
      </td>
      <td>
        <small>{seen}</small>
      </td>
      <td>
        <Box />
      </td>
      <td />
      <td />
    </tr>
  );
}

function ListSheet({ seat, code }: { seat: Seat; code: string }) {
  const known = (rows: { id: string }[]) => rows.flatMap(({ id }) => whereabouts(seat, id) ?? []);
  const [people, others] = [known(listed(seat)), known(roster(seat, isWalkIn))];
  const bearers = new Map<string, number>();
  for (const { name } of [...people, ...others])
    bearers.set(squash(name), (bearers.get(squash(name)) ?? 0) + 1);
  const row = (person: Whereabouts, label: string) => (
    <Row
      key={person.id}
      row={label}
      name={person.name}
      apart={tellApart(person)}
      seen={already(seat, person)}
      twin={bearers.get(squash(person.name)) !== 1}
    />
  );
  const revisions = seat
    .all("list")
    .map(({ data }) => `${data.name}: revision ${data.earlier.length + 1} of ${dated(data.at)}.`);
  const { heardAt, link } = seat.feed;
  const stale = link.value !== "live" && heardAt.value;
  const outstanding = people.filter(({ status }) => status === "outstanding").length;
  return (
    <table class="paper-list">
      <colgroup>
        {times(6).map((column) => (
          <col key={column} />
        ))}
      </colgroup>
      <thead>
        <tr>
          <td colSpan={6} class="paper-top">
            <Heading title="Check-in list" seat={seat}>
              <p class="paper-code">
                Print code <b>{code}</b>
              </p>
            </Heading>
            <p>
              {revisions.join(" ")} {`Listed: ${number(people.length)}. Outstanding: ${number(outstanding)}.`}
            </p>
            <p>
              {`Printed ${dated(serverTime())} by ${seat.identity?.name}.`}{" "}
              {stale && <b>{`No link since ${dated(serverTime(stale))}.`}</b>} Personal data: keep it safe.
            </p>
            <Blanks labels={["Place", "Date and time begun (UTC)"]} />
          </td>
        </tr>
        <tr>
          {["Row", "Name", "Already seen", "Here", "Time (UTC)", "Initials"].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {people.map((person, index) => row(person, rowNumber(code, index + 1)))}
        <tr class="paper-part">
          <th colSpan={6}>On no list: write the full name and date of birth</th>
        </tr>
        {others.map((person) => row(person, ""))}
        {times(SPARE_ROWS).map((spare) => (
          <Row key={spare} />
        ))}
      </tbody>
    </table>
  );
}

/** Nothing is printed unless the entry that logs it has been stored. */
export async function printList(seat: Seat): Promise<void> {
  const { code, rows } = presentPrint(seat);
  // Drawn now, since the list may change while the entry is stored.
  const sheet = ListSheet({ seat, code });
  await seat.send("list.printed", { rows }, `Printed the list, with print code ${code}`);
  await printOut(sheet);
}
