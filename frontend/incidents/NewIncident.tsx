import "./incidents.css";
import { CasualtyPicks, useCasualty } from "../register/casualty.tsx";
import { callItems } from "../register/uses.ts";
import { Frame, hrefFor, navigate } from "../shell/index.ts";
import {
  account,
  type Identity,
  identities,
  incidentLog,
  leaveSeat,
  type NewEvent,
  type Role,
  recall,
  remember,
  takeSeat,
  uuid,
} from "../sync/index.ts";
import {
  Button,
  Checkbox,
  Form,
  LongTextField,
  Notice,
  ROLE_TITLES,
  Select,
  TextField,
  useForm,
} from "../ui/index.ts";
import { CENTRE } from "./listings.ts";

const COMMON = ["Fire", "Gas release", "Person overboard", "Collision risk", "Medical"];
export const LIKELY_OPENERS: Role[] = ["smc", "watch", "oim_liaison"];

/** A title reaches every role and cannot be struck, so it never takes free text, which may name someone. */
export function titleFor(installation: string, nature: string): string {
  const kind = COMMON.find((each) => new RegExp(`^${each}\\b`, "i").test(nature));
  return kind ? `${installation}: ${kind.toLowerCase()}` : installation;
}

function Opening({ identity }: { identity: Identity }) {
  const roles = identity.roles.filter((role) => role !== "observer");
  const lastInstallation = `installation:${identity.id}`;
  const form = useForm(`new:${identity.id}`, {
    role: LIKELY_OPENERS.find((role) => identity.roles.includes(role)) ?? roles[0] ?? null,
    installation: recall<string>(lastInstallation) ?? "",
    nature: "",
    exercise: !!identity.demo,
    joint: !!identity.demo,
  });
  const { role, exercise } = form.values;
  const registered = useCasualty(identity, form.values.installation);
  const centre = !!role && CENTRE.includes(role);

  const open = async (values: typeof form.values) => {
    if (!role) throw new Error("Your account may not open an incident. Call the coastguard.");
    const [installation, nature] = [values.installation.trim(), values.nature.trim()];
    const title = titleFor(installation, nature);
    const events: NewEvent[] = [
      {
        type: "incident.opened",
        data: { title, role, exercise, joint: values.joint },
        label: `Opened: ${title}`,
      },
      {
        type: "call.updated",
        data: { installation, nature, ...(registered && callItems(registered)) },
        label: `${installation}: ${nature}`,
      },
    ];
    const seat = await takeSeat(identity.id, incidentLog(uuid()), title, [role]);
    await seat.sendAll(events).catch(async (error) => {
      await leaveSeat(seat).catch(() => {});
      throw error;
    });
    if (!centre) remember(lastInstallation, installation);
    navigate(hrefFor(seat, "call"), { replace: true });
  };

  return (
    <Frame title={centre ? "Take a call" : "Report an incident"}>
      {!centre && (
        <Notice tone="danger" title={exercise ? "Exercise: practise the call" : "Call the coastguard now"}>
          {role === "err"
            ? "The call must come from offshore, not from the onshore room."
            : "Do not wait for details."}{" "}
          Two answers give you the words to read out.
        </Notice>
      )}
      <Form form={form} submit="Open incident" onSubmit={open}>
        <TextField field={form.field("installation")} label="Installation" maxLength={200} required />
        <CasualtyPicks identity={identity} field={form.field("installation")} />
        <div class="stack">
          <LongTextField
            field={form.field("nature")}
            label="Nature of the problem"
            rows={2}
            maxLength={2000}
            required
          />
          {!form.values.nature && (
            <div class="row chips">
              {COMMON.map((nature) => (
                <Button key={nature} onClick={() => form.set({ nature })}>
                  {nature}
                </Button>
              ))}
            </div>
          )}
        </div>
        {roles.length > 1 && (
          <Select
            field={form.field("role")}
            label="Your role"
            options={roles.map((value) => ({ value, label: ROLE_TITLES[value] }))}
            required
          />
        )}
        {!identity.demo && <Checkbox field={form.field("exercise")} label="This is an exercise" />}
        {!identity.demo && exercise && !centre && (
          <Checkbox
            field={form.field("joint")}
            label="The rescue centre takes part"
            hint="It rings at their desk, so agree it with them first."
          />
        )}
      </Form>
    </Frame>
  );
}

export default function NewIncident({ rest }: { rest: string }) {
  const identity =
    identities.value.find(({ id, lapsed }) => id === rest && lapsed !== "signed_out") ?? account.value;
  if (identity) return <Opening identity={identity} />;
  return (
    <Frame title="Report an incident">
      <Notice tone="danger" title="Call the coastguard now">
        Then <a href="/sign-in">sign in</a> to open the incident here.
      </Notice>
    </Frame>
  );
}
