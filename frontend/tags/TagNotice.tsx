import { whereAndWhen } from "../accountability/whereabouts.ts";
import type { Seat } from "../sync/index.ts";
import { Button, Card, Notice } from "../ui/index.ts";
import { printed } from "./codes.ts";
import { tagOf } from "./wearers.ts";

interface Props {
  seat: Seat;
  code: string;
  /** How many of its wearers this device knows. */
  wearers: number;
  /** Left out where nothing can be recorded. */
  place?: string | null;
  onRecord: () => Promise<unknown>;
  onTie: () => void;
}

/** What to do with a tag that names nobody, or more than one person. */
export function TagNotice({ seat, code, wearers, place, onRecord, onTie }: Props) {
  if (wearers > 1) {
    return (
      <Notice
        tone="warning"
        title={`Tag ${printed(code)} is tied to ${wearers} people`}
        action={<Button onClick={onTie}>Correct it</Button>}
      >
        Ask who they are.
      </Notice>
    );
  }
  const last = tagOf(seat, code).scans.at(-1);
  return (
    <Card title={`Tag ${printed(code)}`}>
      {last && <p class="person-where good">Recorded {whereAndWhen(seat, last)}</p>}
      <p>This phone does not know who wears it. A scan counts once any phone has tied it to a person.</p>
      {place !== undefined && (
        <>
          {last?.place !== place && (
            <Button kind="primary" onClick={onRecord}>
              Record it here
            </Button>
          )}
          <Button icon="tag" onClick={onTie}>
            Tie it to a person
          </Button>
        </>
      )}
    </Card>
  );
}
