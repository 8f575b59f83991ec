import { useEffect } from "preact/hooks";
import { PersonFinder } from "../accountability/PersonFinder.tsx";
import { type Found, sighting, statusWords, whereAndWhen } from "../accountability/whereabouts.ts";
import { type ScreenProps, Sections } from "../shell/index.ts";
import type { NewEvent, Seat } from "../sync/index.ts";
import { Button, Notice, toast, toastError, useForm } from "../ui/index.ts";
import { GroupActions, GroupList, type Member } from "./Group.tsx";
import { Guest } from "./Guest.tsx";
import { PostLine } from "./PostLine.tsx";
import { firstCheckIn, namesUnaddedPost, postOf, recordAtPost } from "./post.ts";
import { Recent } from "./Recent.tsx";

function outcome(seat: Seat, person: Found): string {
  if (person.status === "referred") return `${person.name}: ${statusWords(person.status)}`;
  const first = firstCheckIn(seat, person);
  if (!first) return `${person.name} checked in`;
  return `${person.name} checked in again. The first was ${whereAndWhen(seat, first)}, by ${first.by}`;
}

export default function CheckIn({ seat }: ScreenProps) {
  const form = useForm("check-in", { group: null as Member[] | null, opened: "" });
  const { group, opened } = form.values;
  const place = postOf(seat).id;
  const open = (person: string) => form.set({ opened: person });
  const setGroup = (members: Member[] | null) => form.set({ group: members });
  const without = (person: string) => (form.values.group ?? []).filter(({ id }) => id !== person);

  // The parts that others add to this page may be the first to record something here.
  const unnamed = namesUnaddedPost(seat);
  useEffect(() => void (unnamed && recordAtPost(seat, []).catch(toastError)), [seat, unnamed]);

  const checkIn = async (person: Found, next: () => () => void) => {
    const said = outcome(seat, person);
    const event = { ...sighting(person, place), label: `Checked in: ${person.name}` };
    // At once, since the next person is already giving their name.
    const putBack = next();
    try {
      const entries = await recordAtPost(seat, [event]);
      toast(said, () => seat.undo(...entries));
    } catch (error) {
      putBack();
      throw error;
    }
  };
  const record = async (events: NewEvent[], id?: string) => {
    const entries = await recordAtPost(seat, events);
    if (group && id) setGroup([...without(id), { id, recorded: true }]);
    return entries;
  };
  const pick = ({ id, tag }: Found, next: () => void) => {
    const picked = group?.some((member) => member.id === id);
    const toggle = () => {
      setGroup(picked ? without(id) : [...without(id), { id, tag }]);
      // The rest of a family is likely to be among the same results.
      if (tag) next();
    };
    return (
      <Button kind={picked ? "primary" : "plain"} icon={picked ? "check" : "plus"} onClick={toggle}>
        {picked ? "Added" : "Add"}
      </Button>
    );
  };
  const earlier = (person: Found) => {
    const first = firstCheckIn(seat, person);
    return first && first.event !== person.seen?.event && `First checked in ${whereAndWhen(seat, first)}`;
  };

  return (
    <>
      <PostLine seat={seat} />
      <div class="stack check-in">
        {group && <Notice title="Family or group">Add each person who is in front of you.</Notice>}
        <PersonFinder
          // Each family is a search of its own, which ends with it.
          key={!group}
          seat={seat}
          place={place}
          draft={group ? undefined : "check-in"}
          autoFocus
          record={record}
          note={earlier}
          onOpen={open}
          action={(person, next, match) =>
            group ? (
              pick(person, next)
            ) : (
              <Button
                kind={match === "likely" && !firstCheckIn(seat, person) ? "primary" : "plain"}
                onClick={() => checkIn(person, next)}
              >
                Check in
              </Button>
            )
          }
        >
          {!group && (
            <>
              <Button icon="people" onClick={() => setGroup([])}>
                Family or group
              </Button>
              <Sections slot="checkin" seat={seat} subject={place} />
              <Recent seat={seat} onOpen={open} />
            </>
          )}
        </PersonFinder>
        {group && <GroupList seat={seat} members={group} onRemove={(id) => setGroup(without(id))} />}
      </div>
      {group && <GroupActions seat={seat} members={group} onDone={() => setGroup(null)} />}
      {opened && <Guest seat={seat} id={opened} onClose={() => open("")} />}
    </>
  );
}
