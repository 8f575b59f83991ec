import { useState } from "preact/hooks";
import type { Row, Seat } from "../../sync/index.ts";
import { Badge, Button, Icon, Item, List, number, plural } from "../../ui/index.ts";
import { runsDesk } from "../roster.ts";
import { Settle } from "./Settle.tsx";

// Those that bear on how many are missing come before those about one pair of names.
const FIRST = ["seen_alive", "pob", "missing", "excess", "left_behind", "trip", "no_departure"];
const rank = ({ data }: Row<"discrepancy">) =>
  data.about === "duplicate" ? FIRST.length + 1 : (FIRST.indexOf(data.about) + 1 || FIRST.length + 1) - 1;

function settledHere(seat: Seat, { id, data }: Row<"discrepancy">): boolean {
  if (data.about === "pob") return seat.pending("pob.settled").length > 0;
  return (
    seat.pending("discrepancy.settled").some((entry) => entry.data.discrepancy === id) ||
    seat.pending("person.merged").some((entry) => data.people?.includes(entry.data.person))
  );
}

export function Discrepancies({ seat, pageSize }: { seat: Seat; pageSize?: number }) {
  const [open, setOpen] = useState<Row<"discrepancy"> | null>(null);
  const queue = [...seat.all("discrepancy")].sort((a, b) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1));
  const total = Math.max(queue.length, seat.get("tally")?.discrepancies ?? 0);
  const unseen = total - queue.length;
  return (
    <>
      {total > 0 && (
        <section class="card to-settle">
          <div class="card-head">
            <h2 class="row">
              <Icon name="alert" /> To settle
            </h2>
            <Badge tone="warning">{number(total)}</Badge>
          </div>
          {unseen > 0 && (
            <p class="muted">
              {plural(unseen, "discrepancy is", "discrepancies are")} with the accountability desk.
            </p>
          )}
          <List items={queue} label="Discrepancies" pageSize={pageSize}>
            {(row) => (
              <Item key={row.id} title={row.data.text}>
                {settledHere(seat, row) ? (
                  <Badge tone="warning">Settled, not sent yet</Badge>
                ) : (
                  runsDesk(seat) && <Button onClick={() => setOpen(row)}>Settle</Button>
                )}
              </Item>
            )}
          </List>
        </section>
      )}
      {open && <Settle seat={seat} discrepancy={open} onClose={() => setOpen(null)} />}
    </>
  );
}
