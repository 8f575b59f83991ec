import { useState } from "preact/hooks";
import { incidentOf, type ScreenProps, Sections } from "../shell/index.ts";
import type { Seat } from "../sync/index.ts";
import { Actions, Badge, Button, Card, Item, List, Time } from "../ui/index.ts";
import { AnswerSheet, Answers, type Prefilled } from "./Answers.tsx";
import { lastRead } from "./known.ts";
import { NearShips } from "./NearShips.tsx";
import { ScriptSheet } from "./ScriptSheet.tsx";
import type { ScriptName } from "./scripts.ts";
import { TITLES } from "./titles.ts";

const USES: [ScriptName, string][] = [
  ["acknowledgement", "Tell the casualty that it is heard"],
  ["relay", "Ask all ships for help"],
  ["pan_pan", "Urgent, but not distress"],
  ["securite", "A warning to navigation"],
  ["silence", "Clear the channel"],
  ["silence_ended", "Give the channel back"],
  ["mayday", "The casualty's own words"],
  ["cancellation", "One sent by your station"],
  ["navtex", "Text broadcast to ships"],
  ["notam", "Notice to aircraft"],
];

/** The call that is most likely to be wanted now. */
function nextCall(seat: Seat): ScriptName | undefined {
  const { phase, outcome } = incidentOf(seat);
  const read = (name: ScriptName) => lastRead(seat, name) ?? "";
  const running = (["mayday", "acknowledgement", "relay", "silence"] as const).some(
    (name) => read(name) > read("silence_ended"),
  );
  if (outcome) return running ? "silence_ended" : undefined;
  if (read("relay") || !seat.has("smc", "watch")) return undefined;
  if (phase !== "distress") return phase && !read("pan_pan") ? "pan_pan" : undefined;
  return read("acknowledgement") ? "relay" : "acknowledgement";
}

export default function Radio({ seat }: ScreenProps) {
  const [open, setOpen] = useState<ScriptName>();
  const [answering, setAnswering] = useState<Prefilled>();
  const next = nextCall(seat);
  return (
    <>
      <Sections slot="radio" seat={seat} />
      <div class="columns">
        <div class="stack radio-ships">
          <Answers seat={seat} onOpen={setAnswering} />
          <NearShips seat={seat} onOpen={setAnswering} />
        </div>
        <Card title="Words to use">
          <List items={USES} label="Scripts">
            {([name, use]) => {
              const at = lastRead(seat, name);
              return (
                <Item key={name} title={TITLES[name]} detail={use} onOpen={() => setOpen(name)}>
                  {at && (
                    <Badge tone="good">
                      <Time at={at} />
                    </Badge>
                  )}
                </Item>
              );
            }}
          </List>
        </Card>
      </div>
      {open && <ScriptSheet seat={seat} name={open} onClose={() => setOpen(undefined)} />}
      {answering && <AnswerSheet seat={seat} known={answering} onClose={() => setAnswering(undefined)} />}
      <Actions>
        <Button kind={next ? "plain" : "primary"} onClick={() => setAnswering({ ship: "" })}>
          A ship answers
        </Button>
        {next && (
          <Button kind="primary" onClick={() => setOpen(next)}>
            {next === "acknowledgement" ? "Acknowledge" : TITLES[next]}
          </Button>
        )}
      </Actions>
    </>
  );
}
