import { Frame, navigate } from "../shell/index.ts";
import { type Me, request, type Schemas } from "../sync/index.ts";
import { Form, Notice, TextField, useFetch, useForm } from "../ui/index.ts";
import { CodeField } from "./CodeField.tsx";
import { signedIn } from "./session.ts";

const SHORTEST = 10;

export default function Welcome({ rest: token }: { rest: string }) {
  const { answer, error } = useFetch<Schemas["Welcome"]>(`welcome/?token=${token}`);
  const form = useForm(null, { password: "", again: "", code: "" });
  const check = ({ password, again }: typeof form.values) => ({
    password: password.length < SHORTEST && `Use at least ${SHORTEST} characters.`,
    again: again !== password && "The two differ. Type the same password twice.",
  });
  const save = async ({ password, code }: typeof form.values) => {
    await signedIn(await request<Me>("welcome/", { body: { token, password, code } }));
    navigate("/", { replace: true });
  };
  return (
    <Frame title="Choose a password">
      {error && <Notice tone="warning">{error.message}</Notice>}
      {answer && (
        <Form form={form} submit="Save and sign in" check={check} onSubmit={save} inline>
          <p>
            You sign in as <b>{answer.name}</b>.
          </p>
          <TextField
            field={form.field("password")}
            label="New password"
            hint={`At least ${SHORTEST} characters. A few plain words are easy to type in a hurry.`}
            autoComplete="new-password"
            password
          />
          <TextField field={form.field("again")} label="Type it again" autoComplete="new-password" password />
          {answer.second_factor && <CodeField field={form.field("code")} />}
        </Form>
      )}
    </Frame>
  );
}
