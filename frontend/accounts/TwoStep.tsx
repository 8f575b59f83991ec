import "./accounts.css";
import { useState } from "preact/hooks";
import { useAnswer } from "../admin/useAnswer.ts";
import { Frame } from "../shell/index.ts";
import { account, requestAs, type Schemas } from "../sync/index.ts";
import { Button, Form, Notice, plural, TextField, toast, useForm } from "../ui/index.ts";
import { QrCode } from "../ui/QrCode.tsx";
import { CodeField } from "./CodeField.tsx";
import { CopyButton, inFours } from "./secrets.tsx";

const ROUTE = "me/second-factor/";

function Steps({ member }: { member: string }) {
  const { answer: state, error, reload } = useAnswer<Schemas["FactorState"]>(member, ROUTE);
  const [made, setMade] = useState<Schemas["FactorKey"]>();
  const [codes, setCodes] = useState<string[]>();
  const form = useForm(null, { password: "", code: "" });
  const { password, code } = form.values;
  const passwordField = (
    <TextField
      field={form.field("password")}
      label="Password"
      autoComplete="current-password"
      password
      required
    />
  );

  const begin = async () => setMade(await requestAs(member, ROUTE, { body: { password } }));
  const confirm = async () => {
    const answer = await requestAs<Schemas["RecoveryCodes"]>(member, ROUTE, {
      method: "PUT",
      body: { code },
    });
    setCodes(answer.codes.map(inFours));
    setMade(undefined);
    await reload();
  };
  const end = async () => {
    await requestAs(member, `${ROUTE}end/`, { body: { password, code } });
    await reload();
    toast("Two-step sign-in is off");
  };

  if (codes) {
    return (
      <>
        <Notice tone="good" title="It is on">
          Keep these recovery codes apart from your phone. Each signs you in once without the app. They are
          not shown again.
        </Notice>
        <ul class="recovery-codes" aria-label="Recovery codes">
          {codes.map((each) => (
            <li key={each}>{each}</li>
          ))}
        </ul>
        <CopyButton text={codes.join("\n")} what="codes" />
        <Button kind="primary" onClick={() => setCodes(undefined)}>
          I have kept them
        </Button>
      </>
    );
  }
  if (made) {
    return (
      <Form form={form} submit="Turn on" onSubmit={confirm} inline>
        <p>
          Scan this with an authenticator app, <a href={made.uri}>open it on this phone</a>, or type the key.
        </p>
        <QrCode text={made.uri} label="QR code for an authenticator app" />
        <p class="secret">{inFours(made.key)}</p>
        <TextField
          field={form.field("code")}
          label="Code"
          hint="The six digits that the app now shows."
          autoComplete="one-time-code"
          required
        />
      </Form>
    );
  }
  if (!state) return error ? <Notice tone="warning">{error}</Notice> : null;
  if (!state.on) {
    return (
      <Form form={form} submit="Set up" onSubmit={begin} inline>
        <p>
          Signing in will also ask for a code from an app on your phone. Devices that are signed in stay so.
        </p>
        {passwordField}
      </Form>
    );
  }
  return (
    <>
      <Notice tone={state.recovery_codes > 2 ? "good" : "warning"} title="It is on">
        {plural(state.recovery_codes, "recovery code")} left. For new ones, or a new phone, turn it off and
        set it up again.
      </Notice>
      <Form form={form} submit="Turn off" onSubmit={end} danger inline>
        {passwordField}
        <CodeField field={form.field("code")} />
      </Form>
    </>
  );
}

export default function TwoStep() {
  const own = account.value;
  return (
    <Frame title="Two-step sign-in">
      {own && !own.lapsed ? (
        <Steps key={own.id} member={own.id} />
      ) : (
        <a class="button primary" href="/sign-in?next=/two-step">
          Sign in
        </a>
      )}
    </Frame>
  );
}
