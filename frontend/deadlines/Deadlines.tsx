import "./deadlines.css";
import { useState } from "preact/hooks";
import { hrefFor, type ScreenProps } from "../shell/index.ts";
import type { Records } from "../sync/index.ts";
import { Actions, Button, Item, List, Time } from "../ui/index.ts";
import { finishTask } from "./actions.ts";
import { Countdown } from "./Countdown.tsx";
import { Deliveries } from "./Deliveries.tsx";
import { type Deadline, deadlinesOf, ownerOf, taskOf } from "./due.ts";
import Notifications from "./Notifications.tsx";
import { MoveTask, NewTask } from "./TaskSheets.tsx";

function Outcome({ acknowledgement, open, late }: Records["alert"]) {
  const unanswered = open ? "Nobody has acknowledged it" : "Ended without an acknowledgement";
  return (
    <>
      {late && "Raised late. "}
      {acknowledgement ? (
        <>
          Acknowledged by {acknowledgement.by}, <Time at={acknowledgement.at} />
        </>
      ) : (
        unanswered
      )}
    </>
  );
}

export default function Deadlines({ seat }: ScreenProps) {
  const [adding, setAdding] = useState(false);
  const [moving, setMoving] = useState<string>();
  const [traced, setTraced] = useState<string>();
  const alerts = [...seat.all("alert")].sort((a, b) => (a.data.due < b.data.due ? 1 : -1));

  const row = (deadline: Deadline) => {
    const { id, text, detail, due, screen } = deadline;
    const task = taskOf(id);
    const when = (
      <>
        <Countdown due={due} /> · <Time at={due} /> · {ownerOf(seat, deadline)}
      </>
    );
    return task ? (
      <Item key={id} title={detail} detail={when} onOpen={() => setMoving(task)}>
        <Button icon="check" onClick={() => finishTask(seat, task, detail)}>
          Done
        </Button>
      </Item>
    ) : (
      <Item
        key={id}
        title={detail ? `${text}: ${detail}` : text}
        detail={when}
        href={hrefFor(seat, screen)}
      />
    );
  };
  return (
    <>
      <List
        items={deadlinesOf(seat)}
        label="Deadlines"
        empty="No deadline is running. Set a reminder for anything that must not be forgotten."
      >
        {row}
      </List>
      <Notifications />
      {alerts.length > 0 && (
        <>
          <h2>Alerts</h2>
          <List items={alerts} label="Alerts" pageSize={5}>
            {({ id, data }) => (
              <Item
                key={id}
                title={data.text}
                detail={<Outcome {...data} />}
                onOpen={seat.has("smc") ? () => setTraced(id) : undefined}
              />
            )}
          </List>
        </>
      )}
      {adding && <NewTask seat={seat} onClose={() => setAdding(false)} />}
      {moving && <MoveTask seat={seat} task={moving} onClose={() => setMoving(undefined)} />}
      {traced && <Deliveries seat={seat} alert={traced} onClose={() => setTraced(undefined)} />}
      <Actions>
        <Button kind="primary" icon="plus" onClick={() => setAdding(true)}>
          Reminder or task
        </Button>
      </Actions>
    </>
  );
}
