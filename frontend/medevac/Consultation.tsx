import { Frame, navigate } from "../shell/index.ts";
import {
  account,
  type Identity,
  identities,
  incidentLog,
  leaveSeat,
  recall,
  remember,
  takeSeat,
  uuid,
} from "../sync/index.ts";
import { Checkbox, Choice, Form, Notice, ROLE_TITLES, TextField, useForm } from "../ui/index.ts";
import { hrefOf, step } from "./cases.ts";

type Clinician = "doctor" | "medic";

function Opening({ identity, roles }: { identity: Identity; roles: Clinician[] }) {
  const last = `installation:${identity.id}`;
  const form = useForm(`consultation:${identity.id}`, {
    // A doctor advises many installations, so the last one is no guide.
    installation: (!roles.includes("doctor") && recall<string>(last)) || "",
    role: roles[0] ?? null,
    exercise: !!identity.demo,
  });
  const open = async ({ role, exercise, ...values }: typeof form.values) => {
    if (!role) return;
    const [installation, id] = [values.installation.trim(), uuid()];
    const title = `${installation}: medevac`;
    const seat = await takeSeat(identity.id, incidentLog(uuid()), title, [role]);
    await seat
      .sendAll([
        {
          type: "incident.opened",
          data: { title, role, exercise, consultation: true },
          label: `Opened: ${title}`,
        },
        step(id, "medevac.reported", { installation }, "started"),
      ])
      .catch(async (error) => {
        await leaveSeat(seat).catch(() => {});
        throw error;
      });
    remember(last, installation);
    navigate(hrefOf(seat, id, role === "doctor" ? "" : "details"), { replace: true });
  };
  return (
    <Form form={form} submit="Start the case" onSubmit={open}>
      <TextField
        field={form.field("installation")}
        label="Installation or vessel"
        maxLength={200}
        required
        autoFocus
      />
      {roles.length > 1 && (
        <Choice
          field={form.field("role")}
          label="You are the"
          options={roles.map((value) => ({ value, label: ROLE_TITLES[value] }))}
          compact
        />
      )}
      {!identity.demo && <Checkbox field={form.field("exercise")} label="This is an exercise" />}
    </Form>
  );
}

/** A medevac as an incident of its own. */
export default function Consultation({ rest }: { rest: string }) {
  const identity =
    identities.value.find(({ id, lapsed }) => id === rest && lapsed !== "signed_out") ?? account.value;
  const roles = (["doctor", "medic"] as const).filter((role) => identity?.roles.includes(role));
  return (
    <Frame title="Start a medevac case">
      <Notice tone="warning" title="Life at risk? Call the coastguard first">
        Starting a case alerts nobody.
      </Notice>
      {identity && roles.length ? (
        <Opening identity={identity} roles={roles} />
      ) : (
        <p>
          <a href="/sign-in">Sign in</a> as a doctor or a medic to start one.
        </p>
      )}
    </Frame>
  );
}
