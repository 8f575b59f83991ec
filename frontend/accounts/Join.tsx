import { useEffect } from "preact/hooks";
import { Frame, hrefFor, navigate } from "../shell/index.ts";
import { preloadFor } from "../shell/Lazy.tsx";
import { type Me, type Pass, recall, remember, request, type Schemas, seats } from "../sync/index.ts";
import {
  Badge,
  Card,
  Empty,
  Facts,
  Form,
  Notice,
  ROLE_TITLES,
  TextField,
  useFetch,
  useForm,
} from "../ui/index.ts";
import { seatWith } from "./session.ts";

function TypedCode() {
  const form = useForm(null, { code: "" });
  // A pasted link works as well as the code at its end.
  const open = ({ code }: typeof form.values) =>
    navigate(`/join/${encodeURIComponent(code.split("/").filter(Boolean).at(-1)?.replace(/\s/g, "") ?? "")}`);
  return (
    <Form form={form} submit="Next" onSubmit={open} inline>
      <TextField
        field={form.field("code")}
        label="Invite code"
        hint="Scan the coordinator's QR code with your camera, or type the letters under it."
        required
      />
    </Form>
  );
}

function Invited({ code }: { code: string }) {
  const { answer: invitation, error } = useFetch<Schemas["Invitation"]>(`join/?code=${code}`);
  const form = useForm(`join:${code}`, { name: "" });
  // While they type their name, the link has nothing else to do.
  useEffect(() => invitation && preloadFor(invitation.role), [invitation]);
  const held = seats.value.find(
    ({ member, identity }) => member === recall(`joined:${code}`) && !identity?.lapsed,
  );
  const carryOn = held && (
    <a class="button" href={hrefFor(held)}>
      Continue as {held.identity?.name}
    </a>
  );
  if (!invitation) {
    if (!error) return <Empty>Reading the invite…</Empty>;
    return (
      <>
        <Notice tone="warning">{error.message}</Notice>
        {carryOn}
        {error.status > 0 && <TypedCode />}
      </>
    );
  }

  const { title, role, place, exercise } = invitation;
  const join = async ({ name }: typeof form.values) => {
    const pass = await request<Pass>("join/", { body: { code, name } });
    const me: Me = {
      id: pass.member,
      name: name.trim(),
      guest: true,
      admin: false,
      roles: [],
      organisation: null,
    };
    const seat = await seatWith(pass, me, title, role);
    remember(`joined:${code}`, pass.member);
    navigate(hrefFor(seat), { replace: true });
  };
  return (
    <>
      <Card title={title} action={exercise && <Badge tone="exercise">EXERCISE</Badge>}>
        <Facts
          facts={[
            ["Your job", ROLE_TITLES[role]],
            ["Where", place],
          ]}
        />
      </Card>
      {carryOn}
      <Form form={form} submit="Join" onSubmit={join} inline>
        <TextField
          field={form.field("name")}
          label="Your name"
          hint="It goes beside everything that you record."
          autoComplete="name"
          autoFocus={!held}
          maxLength={200}
          required
        />
      </Form>
    </>
  );
}

export default function Join({ rest }: { rest: string }) {
  return (
    <Frame title="Help in an incident">{rest ? <Invited key={rest} code={rest} /> : <TypedCode />}</Frame>
  );
}
