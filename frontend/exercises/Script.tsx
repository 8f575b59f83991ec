import type { SeatProps } from "../shell/index.ts";
import { now, type Records } from "../sync/index.ts";
import {
  Badge,
  Card,
  duration,
  Figure,
  Figures,
  Item,
  List,
  ROLE_TITLES,
  type Tone,
  utc,
} from "../ui/index.ts";
import { inOrder, titles } from "./injects.ts";

type Expectation = Records["expectation"];

const COMING = 5;

function result({ due, done_at }: Expectation, over: boolean): [Tone, string] {
  if (done_at && done_at > due) return ["warning", `${duration(Date.parse(done_at) - Date.parse(due))} late`];
  if (done_at) return ["good", "In time"];
  return over || Date.parse(due) < now.value ? ["warning", "Not done"] : ["neutral", "To come"];
}

function Result({ expectation, over }: { expectation: Expectation; over: boolean }) {
  const [tone, words] = result(expectation, over);
  return <Badge tone={tone}>{words}</Badge>;
}

/** The players' part. The server sends it to a controller who does not play, and at the end to everyone. */
export function Expectations({ seat }: SeatProps) {
  const over = !!seat.get("exercise")?.over;
  const theirs = seat
    .all("expectation")
    .filter(({ data }) => !data.scripted)
    .toSorted((a, b) => a.data.due.localeCompare(b.data.due) || Number(a.id) - Number(b.id));
  if (!theirs.length) return null;
  const done = theirs.flatMap(({ data }) => (data.done_at ? [data.done_at <= data.due] : []));
  const inTime = done.filter(Boolean).length;
  return (
    <Card title="Expected of the players">
      {over && (
        <Figures>
          <Figure label="In time" value={inTime} tone="good" />
          <Figure label="Late" value={done.length - inTime} />
          <Figure label="Not done" value={theirs.length - done.length} />
        </Figures>
      )}
      <List items={theirs} label="Expected actions">
        {({ id, data }) => (
          <Item key={id} title={data.text} detail={`${ROLE_TITLES[data.role]}, by ${utc(data.due)}`}>
            <Result expectation={data} over={over} />
          </Item>
        )}
      </List>
    </Card>
  );
}

function Told({ inject }: { inject: Records["inject"] }) {
  return (
    <li class="item">
      <span class="item-text">
        <span class="item-detail">
          {utc(inject.at)} · {titles(inject.to)}
        </span>{" "}
        <span>{inject.text}</span>
      </span>
    </li>
  );
}

export function Coming({ seat }: SeatProps) {
  const { injects = [], played = [], over, begun } = seat.get("exercise") ?? {};
  const last = Date.parse(inOrder(seat).findLast(({ data }) => !data.added)?.data.at ?? "") || 0;
  const coming = injects.filter(
    ({ at, to }) =>
      (!begun || Date.parse(at) > last) && (!played.length || to.some((r) => played.includes(r))),
  );
  if (over || !coming.length) return null;
  return (
    <Card title="Coming">
      <List items={coming} label="Coming injects" pageSize={COMING}>
        {(inject) => <Told key={inject.at + inject.text} inject={inject} />}
      </List>
    </Card>
  );
}

export function Given({ seat }: SeatProps) {
  const { played = [] } = seat.get("exercise") ?? {};
  const given = inOrder(seat).filter(({ data }) => !played.length || data.to.some((r) => played.includes(r)));
  return (
    <Card title="Injects so far">
      <List
        items={given.reverse()}
        label="Injects"
        pageSize={COMING}
        empty="What you are told will be kept here."
      >
        {({ id, data }) => <Told key={id} inject={data} />}
      </List>
    </Card>
  );
}

export function Refused({ seat }: SeatProps) {
  const refused = seat.get("exercise")?.refused ?? [];
  if (!refused.length) return null;
  return (
    <Card title="Where the script was refused">
      <List items={refused} label="Refused steps">
        {({ line, role, type, message }) => (
          <Item
            key={`${line}${message}`}
            title={message}
            detail={`Line ${line}: ${ROLE_TITLES[role]}, ${type}`}
          />
        )}
      </List>
    </Card>
  );
}
