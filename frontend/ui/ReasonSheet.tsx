import type { ComponentChildren } from "preact";
import { Form } from "./Form.tsx";
import { LongTextField } from "./fields.tsx";
import { Sheet } from "./Sheet.tsx";
import { useForm } from "./useForm.ts";

interface Props {
  title: string;
  submit: string;
  /** Names the draft, so make it particular to what the reason is for. */
  draft: string;
  onReason: (reason: string) => Promise<unknown>;
  onClose: () => void;
  children?: ComponentChildren;
}

/** Asks why, and closes once `onReason` has stored the answer. */
export function ReasonSheet({ title, submit, draft, onReason, onClose, children }: Props) {
  const form = useForm(`reason:${draft}`, { reason: "" });
  return (
    <Sheet title={title} onClose={onClose}>
      <Form form={form} submit={submit} onSubmit={({ reason }) => onReason(reason.trim()).then(onClose)}>
        {children}
        <LongTextField
          field={form.field("reason")}
          label="Reason"
          rows={2}
          maxLength={500}
          required
          autoFocus
        />
      </Form>
    </Sheet>
  );
}
