import "./exercises.css";
import { useState } from "preact/hooks";
import { type Invite, InviteCode } from "../incidents/Invite.tsx";
import { hrefFor, type ScreenProps, type SeatProps } from "../shell/index.ts";
import type { Records, Role, Schemas } from "../sync/index.ts";
import {
  Button,
  Card,
  Form,
  Item,
  List,
  LongTextField,
  ROLE_TITLES,
  Sheet,
  Since,
  toast,
  useForm,
} from "../ui/index.ts";
import { PauseButton, SkipButton } from "./Controls.tsx";
import { controls, order } from "./control.ts";
import { Roles } from "./Roles.tsx";
import { Coming, Expectations, Given, Refused } from "./Script.tsx";

type Props = SeatProps & { exercise: Records["exercise"] };

function NewInject({ seat, exercise: { played }, onClose }: Props & { onClose: () => void }) {
  const form = useForm("inject", { to: played.length === 1 ? played : ([] as Role[]), text: "" });
  const send = async (body: typeof form.values) => {
    await seat.request("exercise/injects/", { body });
    toast("Inject sent");
    onClose();
  };
  return (
    <Sheet title="Add an inject" onClose={onClose}>
      <Form
        form={form}
        submit="Send now"
        check={({ to }) => (to.length ? {} : { to: "Choose who is told." })}
        onSubmit={send}
      >
        <Roles field={form.field("to")} label="Who is told" roles={played} />
        <LongTextField field={form.field("text")} label="What happens" maxLength={2000} required />
      </Form>
    </Sheet>
  );
}

function Players({ seat, exercise: { roles, controller_plays, posts } }: Props) {
  const [invite, setInvite] = useState<Invite>();
  const others = roles.filter((role) => !controller_plays.includes(role));
  const issue = async (role: Role) => {
    const issued = await seat.request<Schemas["IssuedInvite"]>("invites/", {
      body: { role, place: posts[role] },
    });
    setInvite({ ...issued, role });
  };
  if (!others.length) return null;
  const present = seat.all("player").flatMap(({ data }) => data.roles.map((role) => [role, data.name]));
  const who = (role: Role) => present.flatMap(([held, name]) => (held === role ? [name] : [])).join(", ");
  return (
    <Card title="Players">
      <List items={others} label="Players">
        {(role) => (
          <Item key={role} title={ROLE_TITLES[role]} detail={who(role) || "The script, until someone joins"}>
            <Button icon="qr" aria-label={`Invite: ${ROLE_TITLES[role]}`} onClick={() => issue(role)}>
              Invite
            </Button>
          </Item>
        )}
      </List>
      {invite && <InviteCode invite={invite} onClose={() => setInvite(undefined)} />}
    </Card>
  );
}

function Control({ seat, exercise }: Props) {
  const [sheet, setSheet] = useState<"inject" | "end">();
  const close = () => setSheet(undefined);
  return (
    <>
      <div class="exercise-buttons">
        <PauseButton seat={seat} />
        <SkipButton seat={seat} label="Skip to next" />
      </div>
      <div class="exercise-buttons">
        <SkipButton seat={seat} minutes={5} label="+5 min" />
        <SkipButton seat={seat} minutes={30} label="+30 min" />
        <SkipButton seat={seat} minutes={360} label="+6 h" />
      </div>
      <div class="exercise-buttons">
        {exercise.played.length > 0 && <Button onClick={() => setSheet("inject")}>Add an inject</Button>}
        <Button onClick={() => setSheet("end")}>End</Button>
      </div>
      {sheet === "inject" && <NewInject seat={seat} exercise={exercise} onClose={close} />}
      {sheet === "end" && (
        <Sheet title="End the exercise" onClose={close}>
          <p>The script stops for good, the incident closes and the players see what was expected.</p>
          <Button kind="primary" onClick={() => order(seat, "end")}>
            End it now
          </Button>
        </Sheet>
      )}
    </>
  );
}

function Ending({ seat, exercise }: Props) {
  // Ending it makes its controller a coordinator, who reads the whole report.
  const finish = () => order(seat, "end");
  return controls(seat) && !exercise.ended ? (
    <Button kind="primary" onClick={finish}>
      End the exercise
    </Button>
  ) : (
    <a class="button primary" href={hrefFor(seat, "review")}>
      After-action report
    </a>
  );
}

export default function Exercise({ seat }: ScreenProps) {
  const exercise = seat.get("exercise");
  if (!exercise) return null;
  const { over, begun, paused, started_at } = exercise;
  const controlling = controls(seat) && !over;
  return (
    <>
      <Card title={exercise.scenario}>
        <p class="muted" data-exercise-state>
          {over ? (
            "It is over."
          ) : begun ? (
            <>
              <Since at={started_at} /> in{paused && ", and paused"}.
            </>
          ) : (
            "It has not started."
          )}
        </p>
        {controlling && <Control seat={seat} exercise={exercise} />}
        {over && <Ending seat={seat} exercise={exercise} />}
      </Card>
      {controlling && <Players seat={seat} exercise={exercise} />}
      <Refused seat={seat} />
      <div class="columns">
        <Expectations seat={seat} />
        <div class="stack">
          <Coming seat={seat} />
          <Given seat={seat} />
        </div>
      </div>
    </>
  );
}
