import { useState } from "preact/hooks";
import type { Seat } from "../../sync/index.ts";
import { Button, Form, Item, List, LongTextField, Notice, Sheet, useForm } from "../../ui/index.ts";
import { directoryOf } from "../directory.ts";
import { PersonFinder } from "../PersonFinder.tsx";
import { isOutstanding, type Person, type PersonRow, roster } from "../roster.ts";
import { tellApart } from "../whereabouts.ts";
import { Likeness } from "./Likeness.tsx";
import { merging } from "./merging.ts";
import type { ActionProps } from "./Sightings.tsx";

/** The outstanding: those with a like name first, and for someone with no name, those of the same sex. */
function candidates(seat: Seat, id: string, person: Person): PersonRow[] {
  const directory = directoryOf(seat);
  const named = person.status !== "unidentified" && directory.version.value > 0;
  const alike = named ? directory.search(person.name, 20).map((match) => match.id) : [];
  const sex = (other: Person) => other.sex?.[0]?.toLowerCase();
  const rank = (row: PersonRow) => {
    const unlike = sex(person) && sex(row.data) && sex(person) !== sex(row.data);
    return alike.indexOf(row.id) + 1 || alike.length + (unlike ? 2 : 1);
  };
  return roster(seat, isOutstanding)
    .filter((row) => row.id !== id)
    .sort((a, b) => rank(a) - rank(b));
}

function Confirm({ seat, id, other, person, save, onClose }: ActionProps & { other: string }) {
  const form = useForm(`merge:${id}:${other}`, { reason: "" });
  const merge = async ({ reason }: typeof form.values) => {
    await save(merging(seat, id, other, reason.trim()));
    onClose();
  };
  return (
    <Form form={form} submit="Merge" onSubmit={merge}>
      <Likeness seat={seat} ids={[id, other]} />
      {person.listed && seat.get("person", other)?.listed && (
        <Notice tone="warning">Both are on a list. After a merge, one person fewer is listed.</Notice>
      )}
      <LongTextField
        field={form.field("reason")}
        label="Reason"
        hint="How you know. A wrong merge hides a missing person, and can be reversed."
        rows={2}
        maxLength={500}
        required
      />
    </Form>
  );
}

export function MergeSheet(props: ActionProps) {
  const { seat, id, person, onClose } = props;
  const [other, setOther] = useState<string | null>(null);
  const compare = (each: string) =>
    each !== id && seat.get("person", each) && <Button onClick={() => setOther(each)}>Compare</Button>;
  return (
    <Sheet title={`Who is ${person.name}?`} onClose={onClose}>
      {other ? (
        <>
          <Button kind="quiet" icon="back" onClick={() => setOther(null)}>
            Someone else
          </Button>
          <Confirm {...props} other={other} />
        </>
      ) : (
        <PersonFinder seat={seat} secondary action={(found) => compare(found.id)}>
          <h3>Outstanding</h3>
          <List
            items={candidates(seat, id, person)}
            label="Candidates"
            empty="Nobody listed is outstanding."
            pageSize={10}
          >
            {(row) => (
              <Item key={row.id} title={<bdi>{row.data.name}</bdi>} detail={tellApart(row.data)}>
                {compare(row.id)}
              </Item>
            )}
          </List>
        </PersonFinder>
      )}
    </Sheet>
  );
}
