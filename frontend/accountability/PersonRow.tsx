import type { ComponentChildren } from "preact";
import type { Seat } from "../sync/index.ts";
import { Item } from "../ui/index.ts";
import { lastSeen, statusTone, tellApart, type Whereabouts } from "./whereabouts.ts";
import "./finder.css";

interface Props {
  seat: Seat;
  person: Whereabouts;
  /** Only for a search result. */
  match?: "likely" | "possible";
  /** A further line. */
  note?: ComponentChildren;
  onOpen?: (person: string) => void;
  children?: ComponentChildren;
}

/** A name, what tells it apart, and where they were last seen. */
export function PersonRow({ seat, person, match, note, onOpen, children }: Props) {
  const where = lastSeen(seat, person);
  return (
    <Item
      data-ref={match && (person.ref ?? "")}
      data-match={match}
      title={<bdi>{person.name}</bdi>}
      onOpen={onOpen && (() => onOpen(person.id))}
      detail={
        <span class="person-lines">
          <span>{tellApart(person)} </span>
          {where && (
            <span class={`person-where ${statusTone(person.status)}`}>
              {where}
              {person.unsent && <span class="person-unsent"> · not sent yet</span>}{" "}
            </span>
          )}
          {note && <span>{note}</span>}
        </span>
      }
    >
      {children}
    </Item>
  );
}
