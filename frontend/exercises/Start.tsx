import "./exercises.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { useRegister } from "../register/index.ts";
import { Frame, hrefFor, navigate, pageUser } from "../shell/index.ts";
import {
  type Identity,
  incidentLog,
  type Role,
  requestAs,
  type Schemas,
  takeSeat,
  uuid,
} from "../sync/index.ts";
import {
  Button,
  Checkbox,
  duration,
  Empty,
  Form,
  Item,
  List,
  messageOf,
  Notice,
  plural,
  TextField,
  useForm,
} from "../ui/index.ts";
import { Roles } from "./Roles.tsx";

type Scenario = Schemas["Scenarios"]["scenarios"][number] | Schemas["CheckedScenario"];

/** By what the server says of it, since the command may have started it. */
async function enter(identity: Identity, incident: string): Promise<void> {
  const log = incidentLog(incident);
  const { records } = await requestAs<Schemas["Changes"]>(identity.id, `${log}/changes/?after=0`);
  const data = (kind: string, id = kind) =>
    records.find((each) => each.kind === kind && each.id === id)?.data;
  const roles = (data("member", identity.id)?.roles ?? ["observer"]) as Role[];
  const seat = await takeSeat(identity.id, log, String(data("incident")?.title ?? "Exercise"), roles);
  navigate(hrefFor(seat, data("exercise")?.begun ? "" : "exercise"), { replace: true });
}

function Setup({
  identity,
  scenario,
  onBack,
}: {
  identity: Identity;
  scenario: Scenario;
  onBack: () => void;
}) {
  const form = useForm(`exercise:${identity.id}:${scenario.title}`, {
    own: [] as Role[],
    team: false,
    installation: scenario.installation,
  });
  // The same for a second try, so that a lost reply does not start two.
  const [incident] = useState(uuid);
  const registered = useRegister(identity, "installation", "ship").filter(({ owner }) => !owner);
  const { own, team } = form.values;
  const start = async ({ installation }: typeof form.values) => {
    const source = "id" in scenario ? { scenario: scenario.id } : { text: scenario.text };
    await requestAs(identity.id, "exercises/", {
      body: { incident, ...source, installation, own, wait: team },
    });
    await enter(identity, incident);
  };
  const submit = team ? "Invite the players" : own.length ? "Start" : "Watch the script";
  return (
    <Frame title={scenario.title}>
      <p>{scenario.summary}</p>
      <Form form={form} submit={submit} onSubmit={start}>
        <Roles field={form.field("own")} label="You play" roles={scenario.roles} />
        <Checkbox field={form.field("team")} label="Other people play too" />
        <TextField
          field={form.field("installation")}
          label="Installation or ship"
          hint="Name one in your register, and it is recorded as exercised."
          suggestions={registered.map(({ name }) => name)}
          maxLength={200}
          required
        />
        <p class="muted">
          The script plays each other role until someone joins in it. Nobody outside the exercise is alerted.
        </p>
        <Button kind="quiet" icon="back" onClick={onBack}>
          Another scenario
        </Button>
      </Form>
    </Frame>
  );
}

function Choose({ identity, incident }: { identity: Identity; incident: string }) {
  const [shipped, setShipped] = useState<Scenario[]>();
  const [chosen, choose] = useState<Scenario>();
  const [problem, setProblem] = useState<[title: string, cause: string]>();
  const picker = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const list = async () =>
      setShipped((await requestAs<Schemas["Scenarios"]>(identity.id, "scenarios/")).scenarios);
    (incident ? enter(identity, incident) : list()).catch((error) =>
      setProblem(["This could not be opened", messageOf(error)]),
    );
  }, [identity.id, incident]);

  const check = async (input: HTMLInputElement) => {
    const [file] = input.files ?? [];
    if (!file) return;
    const body = new FormData();
    body.set("file", file);
    setProblem(undefined);
    await requestAs<Scenario>(identity.id, "scenarios/", { body }).then(choose, (error) =>
      setProblem([`${file.name} cannot be run`, messageOf(error)]),
    );
    // The same file may be chosen again, once it is mended.
    input.value = "";
  };
  if (chosen) return <Setup identity={identity} scenario={chosen} onBack={() => choose(undefined)} />;
  return (
    <Frame title="Exercises">
      <div role="alert">
        {problem && (
          <Notice tone="warning" title={problem[0]}>
            {problem[1]}
          </Notice>
        )}
      </div>
      {!shipped && !problem && <Empty>Opening…</Empty>}
      {shipped && (
        <>
          <List items={shipped} label="Scenarios">
            {(each) => (
              <Item
                key={each.title}
                title={each.title}
                detail={`${plural(each.people, "person", "people")} · ${duration(each.minutes * 60_000)} without skipping`}
                onOpen={() => choose(each)}
              />
            )}
          </List>
          <input
            ref={picker}
            type="file"
            hidden
            aria-label="Scenario file"
            onChange={(event) => check(event.currentTarget)}
          />
          <Button icon="upload" onClick={() => picker.current?.click()}>
            A scenario file of your own
          </Button>
        </>
      )}
    </Frame>
  );
}

export default function Start({ rest }: { rest: string }) {
  const identity = pageUser.value;
  if (identity) return <Choose identity={identity} incident={rest} />;
  return (
    <Frame title="Exercises">
      <Notice>
        <a href="/sign-in">Sign in</a> to run an exercise.
      </Notice>
    </Frame>
  );
}
