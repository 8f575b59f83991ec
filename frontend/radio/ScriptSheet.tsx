import "./radio.css";
import { useState } from "preact/hooks";
import { recall, remember, type Seat } from "../sync/index.ts";
import { copy } from "../ui/copy.ts";
import {
  Button,
  Facts,
  Form,
  LongTextField,
  Sheet,
  TextField,
  TimeField,
  toast,
  useForm,
} from "../ui/index.ts";
import { useKnown } from "./known.ts";
import { asText, isWritten, type Line, type ScriptName, script } from "./scripts.ts";
import { spelt } from "./spelling.ts";
import { TITLES } from "./titles.ts";

function Words({ lines }: { lines: Line[] }) {
  return (
    <section class="script" aria-label="The words">
      {lines.map((line, n) => (
        <p key={n} lang="en">
          {line.map((part) =>
            typeof part === "string" ? `${part} ` : [<mark key={part.gap}>[{part.gap}]</mark>, " "],
          )}
        </p>
      ))}
    </section>
  );
}

interface Props {
  seat: Seat;
  name: ScriptName;
  /** The speaker is the casualty. */
  aboard?: boolean;
  onClose: () => void;
}

export function ScriptSheet({ seat, name, aboard = false, onClose }: Props) {
  const given = useKnown(seat, aboard);
  const [editing, setEditing] = useState(name === "securite" || name === "cancellation");
  const stationKey = `station:${seat.member}`;
  const form = useForm(`script:${name}`, {
    station: recall<string>(stationKey) ?? given.own.name ?? "",
    call_sign: given.casualty.callSign ?? "",
    mmsi: given.casualty.mmsi ?? "",
    alertTime: "",
    further: "",
  });
  const { station, call_sign, mmsi, alertTime, further } = form.values;
  const casualty = { ...given.casualty, callSign: call_sign.trim(), mmsi: mmsi.replace(/\s/g, "") };
  const own = aboard ? casualty : { name: station.trim() };
  const time = alertTime ? alertTime.replace(/\D/g, "").padStart(4, "0") : undefined;
  const lines = script(name, { ...given, casualty, own, further, alertTime: time });
  const text = asText(lines);

  const log = async () => {
    const identity = {
      ...("call_sign" in form.changed && { call_sign: casualty.callSign }),
      // What was read out is logged even if the number in it was wrong.
      ...("mmsi" in form.changed && /^(\d{9})?$/.test(casualty.mmsi) && { mmsi: casualty.mmsi }),
    };
    if (Object.keys(identity).length) await seat.send("radio.identified", identity, "Call sign and MMSI");
    const entry = await seat.send("radio.read", { script: name, text }, `Radio: ${TITLES[name]}`);
    if ("station" in form.changed) remember(stationKey, own.name || undefined);
    onClose();
    toast(`Logged: ${TITLES[name]}`, () => seat.undo(entry));
  };
  const spellings = [casualty.name, casualty.callSign].flatMap((each): [string, string][] =>
    each && text.includes(each.toUpperCase()) ? [[each, spelt(each)]] : [],
  );
  return (
    <Sheet title={TITLES[name]} onClose={onClose}>
      <Form
        form={form}
        submit={isWritten(name) ? "I have passed this on" : "I have read this out"}
        onSubmit={log}
      >
        <Words lines={lines} />
        {lines.flat().some((part) => typeof part !== "string") && (
          <p class="muted">Marked words are not known. Give them if you can, and do not wait for them.</p>
        )}
        {isWritten(name) ? (
          <Button onClick={() => copy(text)}>Copy the text</Button>
        ) : (
          <Facts
            facts={spellings.map(([word, letters]) => [
              `To spell ${word}`,
              <span key={word} lang="en">
                {letters}
              </span>,
            ])}
          />
        )}
        {editing ? (
          <>
            {name === "cancellation" && (
              <TimeField field={form.field("alertTime")} label="Time of the false alert" />
            )}
            <LongTextField
              field={form.field("further")}
              label={name === "securite" ? "The warning" : "Further words"}
              rows={2}
              maxLength={2000}
            />
            {!aboard && (
              <TextField field={form.field("station")} label="Your station's name" maxLength={100} />
            )}
            <TextField field={form.field("call_sign")} label="Casualty's call sign" maxLength={40} />
            <TextField
              field={form.field("mmsi")}
              label="Casualty's MMSI"
              hint="Maritime mobile service identity: nine digits."
              maxLength={20}
            />
          </>
        ) : (
          <Button icon="plus" onClick={() => setEditing(true)}>
            Add a call sign or further words
          </Button>
        )}
      </Form>
    </Sheet>
  );
}
