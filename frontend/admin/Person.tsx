import { useState } from "preact/hooks";
import { CopyButton } from "../accounts/secrets.tsx";
import { CENTRE } from "../incidents/listings.ts";
import { type Role, requestAs, type Schemas } from "../sync/index.ts";
import {
  Badge,
  Button,
  Checkbox,
  Facts,
  Form,
  type FormState,
  ROLE_TITLES,
  roleTitles,
  Select,
  Sheet,
  Since,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { QrCode } from "../ui/QrCode.tsx";

export type Staff = Schemas["StaffAccounts"]["accounts"][number];
type Employer = Schemas["Employer"];
type Link = Schemas["PasswordLink"];

interface Powers {
  roles: Role[];
  admin: boolean;
}

interface Props {
  admin: string;
  onLink: (name: string, url: string) => void;
  onClose: () => void;
}

const rolesAt = (employer?: Employer): Role[] =>
  (Object.keys(ROLE_TITLES) as Role[]).filter(
    (role) => employer?.kind !== "duty_holder" || !CENTRE.includes(role),
  );

function PowerFields({
  form,
  employer,
  own,
}: {
  form: FormState<Powers>;
  employer?: Employer;
  own?: boolean;
}) {
  const { value, set, error } = form.field("roles");
  const toggle = (role: Role) =>
    set(value.includes(role) ? value.filter((each) => each !== role) : [...value, role]);
  return (
    <>
      <fieldset class="field">
        <legend>Roles</legend>
        {error && <p class="error">{error}</p>}
        <div class="options compact">
          {rolesAt(employer).map((role) => (
            <label key={role} class="option">
              <input
                type="checkbox"
                data-field="roles"
                checked={value.includes(role)}
                onChange={() => toggle(role)}
              />
              <span>{ROLE_TITLES[role]}</span>
            </label>
          ))}
        </div>
      </fieldset>
      {!own && (
        <Checkbox
          field={form.field("admin")}
          label="Administrator"
          hint="Manages everyone's access, and may act in any role."
        />
      )}
    </>
  );
}

const needsRole = (roles: Role[]) => ({ roles: !roles.length && "Choose at least one." });

export function Standing({ person }: { person: Staff }) {
  if (!person.active) return <Badge>Disabled</Badge>;
  if (person.locked) return <Badge tone="warning">Locked out</Badge>;
  return person.has_password ? null : <Badge tone="info">No password yet</Badge>;
}

export function NewPerson({ admin, organisations, onLink, onClose }: Props & { organisations: Employer[] }) {
  const only = organisations.length === 1 ? organisations[0]?.id : undefined;
  const form = useForm(null, { name: "", organisation: only ?? null, roles: [] as Role[], admin: false });
  const employer = organisations.find(({ id }) => id === form.values.organisation);
  const roles = form.values.roles.filter((role) => rolesAt(employer).includes(role));
  const add = async (values: typeof form.values) =>
    onLink(
      values.name,
      (await requestAs<Link>(admin, "admin/accounts/", { body: { ...values, roles } })).url,
    );
  return (
    <Sheet title="Add a person" onClose={onClose}>
      <Form form={form} submit="Add" check={() => needsRole(roles)} onSubmit={add}>
        <TextField
          field={form.field("name")}
          label="Name"
          hint="They sign in with it."
          maxLength={200}
          required
        />
        <Select
          field={form.field("organisation")}
          label="Organisation"
          hint="It decides which incidents they see, and cannot be changed. If theirs is missing, add it first."
          options={organisations.map(({ id, name }) => ({ value: id, label: name }))}
          required
        />
        <PowerFields form={form} employer={employer} />
      </Form>
    </Sheet>
  );
}

interface PersonProps extends Props {
  person: Staff;
  employer?: Employer;
  onChange: () => Promise<void>;
}

export function Person({ admin, person, employer, onChange, onLink, onClose }: PersonProps) {
  const [step, setStep] = useState<"roles" | "disable" | "reset">();
  const form = useForm<Powers>(null, { roles: person.roles, admin: person.admin });
  const [route, own] = [`admin/accounts/${person.id}/`, person.id === admin];
  const act = async (method: string, path: string, done: string, body?: object) => {
    await requestAs(admin, route + path, { method, body });
    await onChange();
    setStep(undefined);
    toast(done);
  };
  const link = async () =>
    onLink(person.name, (await requestAs<Link>(admin, `${route}password-link/`, { method: "POST" })).url);
  return (
    <Sheet title={person.name} onClose={onClose}>
      {step === "roles" && (
        <Form
          form={form}
          submit="Save roles"
          check={({ roles }) => needsRole(roles)}
          onSubmit={() => act("PUT", "", "Roles saved", form.changed)}
        >
          <p>A role that you take away ends at once, in open incidents too.</p>
          <PowerFields form={form} employer={employer} own={own} />
        </Form>
      )}
      {step === "disable" && (
        <>
          <p>
            Their devices are signed out and drop what they hold. Their API tokens and invites stop working.
          </p>
          <Button kind="danger" onClick={() => act("PUT", "", "Account disabled", { active: false })}>
            Disable the account
          </Button>
        </>
      )}
      {step === "reset" && (
        <>
          <p>Their password alone will sign them in. Make sure that it is really they who are asking.</p>
          <Button kind="danger" onClick={() => act("DELETE", "second-factor/", "Two-step sign-in is off")}>
            Turn off two-step sign-in
          </Button>
        </>
      )}
      {!step && (
        <>
          <Facts
            facts={[
              ["Organisation", employer?.name],
              ["Roles", (person.admin ? "Administrator, " : "") + roleTitles(person.roles)],
              ["Two-step sign-in", person.second_factor ? "On" : "Off"],
              ["Last sign-in", person.signed_in && <Ago key="at" at={person.signed_in} />],
            ]}
          />
          {person.active && person.locked && (
            <Button kind="primary" onClick={() => act("DELETE", "lock/", "Unlocked")}>
              Unlock
            </Button>
          )}
          <Button onClick={() => setStep("roles")}>Change roles</Button>
          {person.active && <Button onClick={link}>New password link</Button>}
          {person.second_factor && !own && (
            <Button onClick={() => setStep("reset")}>Reset two-step sign-in</Button>
          )}
          {person.active && !own && <Button onClick={() => setStep("disable")}>Disable</Button>}
          {!person.active && (
            <Button onClick={() => act("PUT", "", "Account enabled", { active: true })}>Enable</Button>
          )}
        </>
      )}
    </Sheet>
  );
}

export function Ago({ at }: { at: string }) {
  return (
    <>
      <Since at={at} /> ago
    </>
  );
}

export function PasswordLink({ name, url, onClose }: { name: string; url: string; onClose: () => void }) {
  return (
    <Sheet title={`Password link for ${name}`} onClose={onClose}>
      <p>Give it to them alone. It works once, within 7 days, and is not shown again.</p>
      <QrCode text={url} label="QR code of the password link" />
      <p class="secret">{url}</p>
      <CopyButton text={url} what="link" />
    </Sheet>
  );
}
