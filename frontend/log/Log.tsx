import type { ScreenProps } from "../shell/index.ts";
import { Form, Item, List, LongTextField, Time, useForm } from "../ui/index.ts";

export default function Log({ seat }: ScreenProps) {
  const form = useForm("note", { text: "" });
  const lines = [...seat.all("log")].sort((a, b) => (a.data.at < b.data.at ? 1 : -1));
  return (
    <>
      <Form
        form={form}
        submit="Add note"
        onSubmit={({ text }) => seat.send("note.added", { text }, text)}
        inline
      >
        <LongTextField field={form.field("text")} label="Note" rows={2} maxLength={10_000} required />
      </Form>
      <List items={lines} label="Log entries">
        {({ id, data }) => <Item key={id} title={data.text} detail={<Time at={data.at} />} />}
      </List>
    </>
  );
}
