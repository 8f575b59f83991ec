import { useState } from "preact/hooks";
import { address, Frame, navigate } from "../shell/index.ts";
import { ApiError, account, type Me, request } from "../sync/index.ts";
import { Form, TextField, useForm } from "../ui/index.ts";
import { CodeField } from "./CodeField.tsx";
import { signedIn } from "./session.ts";

export default function SignIn() {
  const [first, setFirst] = useState<{ name: string; password: string }>();
  const form = useForm(null, { name: account.value?.name ?? "", password: "", ...first, code: "" });
  const signIn = async (body: typeof form.values) => {
    const me = await request<Me>("session/", { body }).catch((error) => {
      if (!(error instanceof ApiError && error.reason === "code_needed")) throw error;
    });
    if (!me) {
      // The form empties itself after this returns, and the next step needs what was typed.
      setFirst(body);
      return;
    }
    await signedIn(me);
    const next = address.value.searchParams.get("next") ?? "";
    navigate(/^\/(incident\/|admin|two-step)/.test(next) ? next : "/", { replace: true });
  };
  return (
    <Frame title="Sign in">
      <Form form={form} submit="Sign in" onSubmit={signIn} inline>
        <TextField field={form.field("name")} label="Name" autoComplete="username" required />
        <TextField
          field={form.field("password")}
          label="Password"
          autoComplete="current-password"
          password
          required
        />
        {first && <CodeField field={form.field("code")} autoFocus />}
      </Form>
      <p class="muted">
        Helpers need no account: <a href="/join">use an invite</a>.
      </p>
    </Frame>
  );
}
