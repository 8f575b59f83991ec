import type { Seat } from "../../sync/index.ts";
import type { Person } from "../roster.ts";
import { lastKnown } from "./words.ts";

/** Two entries side by side, with what speaks against their being one person picked out. */
export function Likeness({ seat, ids }: { seat: Seat; ids: [string, string] }) {
  const [one, other] = ids.map((id) => seat.get("person", id));
  if (!one || !other) return null;
  const rows: [string, (person: Person) => string | null | undefined, telling?: boolean][] = [
    ["List", (person) => (person.listed ? (person.list ?? "Listed") : "On no list")],
    ["Id", (person) => person.ref, true],
    ["Born", (person) => person.born, true],
    ["Sex", (person) => person.sex, true],
    ["Nationality", (person) => person.nationality, true],
    ["Cabin", (person) => person.cabin, true],
    ["Employer", (person) => person.employer, true],
    ["Also", (person) => person.tell_apart],
    ["Last seen", (person) => lastKnown(seat, person) || "Not yet"],
  ];
  return (
    <table class="likeness">
      <tbody>
        <tr>
          <th scope="row">Name</th>
          <th scope="col">{one.name}</th>
          <th scope="col">{other.name}</th>
        </tr>
        {rows.map(([label, read, telling]) => {
          const [left, right] = [read(one), read(other)];
          const differs = telling && left && right && left.toLowerCase() !== right.toLowerCase();
          return (
            (left || right) && (
              <tr key={label} class={differs ? "differs" : undefined}>
                <th scope="row">{label}</th>
                <td>{left || "–"}</td>
                <td>{right || "–"}</td>
              </tr>
            )
          );
        })}
      </tbody>
    </table>
  );
}
