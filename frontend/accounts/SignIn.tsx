import { address, Frame, navigate } from "../shell/index.ts";
import { account, type Me, request } from "../sync/index.ts";
import { Form, TextField, useForm } from "../ui/index.ts";
import { signedIn } from "./session.ts";

export default function SignIn() {
  const form = useForm(null, { name: account.value?.name ?? "", password: "" });
  const signIn = async (body: typeof form.values) => {
    await signedIn(await request<Me>("session/", { body }));
    const next = address.value.searchParams.get("next") ?? "";
    navigate(next.startsWith("/incident/") ? next : "/", { replace: true });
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
      </Form>
      <p class="muted">
        Helpers need no account: <a href="/join">use an invite</a>.
      </p>
    </Frame>
  );
}
