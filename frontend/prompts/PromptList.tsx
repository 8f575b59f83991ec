import "./prompts.css";
import { useRef, useState } from "preact/hooks";
import { address, hrefFor, navigate, type SeatProps } from "../shell/index.ts";
import { screensFor } from "../shell/registry.ts";
import type { Role } from "../sync/index.ts";
import { Actions, Button, Facts, Item, List, ReasonSheet, roleTitles, Sheet, Time } from "../ui/index.ts";
import { isOwn, type Prompt, setAside, tick, wording } from "./prompts.ts";

// The next prompt moves up under the finger, and a double tap must not tick that one too.
const DOUBLE_TAP_MS = 500;
// A tick would read as done already.
const EMPTY_BOX = "M5 3h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2";

function Outcome({ prompt: { state, answer, reason } }: { prompt: Prompt }) {
  if (!answer) return <>Done</>;
  return (
    <>
      {state === "done" ? "Done" : "Set aside"} by {answer.by}, <Time at={answer.at} />
      {reason && `: ${reason}`}
    </>
  );
}

function PromptSheet({ seat, prompt, onClose }: SeatProps & { prompt: Prompt; onClose: () => void }) {
  const [asking, setAsking] = useState(false);
  const { screen, state, answer } = prompt;
  const href = hrefFor(seat, screen);
  const elsewhere =
    screensFor(seat).some(({ id }) => id === screen.split("/")[0]) &&
    href.split("?")[0] !== address.value.pathname;
  const go = () => {
    onClose();
    navigate(href);
  };
  if (asking) {
    return (
      <ReasonSheet
        title="Set aside"
        submit="Set it aside"
        draft={`prompt:${prompt.id}`}
        onReason={(reason) => setAside(seat, prompt, reason)}
        onClose={onClose}
      >
        <p>{wording(prompt)}</p>
      </ReasonSheet>
    );
  }
  const mayReopen = answer && (seat.has("smc", "watch") || answer.by === seat.identity?.name);
  return (
    <Sheet title="Prompt" onClose={onClose}>
      <p class="prompt-text">{wording(prompt)}</p>
      <Facts
        facts={[
          ["Source", prompt.source],
          ["For", roleTitles(prompt.roles as Role[])],
          ["Answer", state !== "open" && <Outcome key="answer" prompt={prompt} />],
        ]}
      />
      {state === "open" && (
        <Actions>
          <Button onClick={() => setAsking(true)}>Set aside</Button>
          <Button kind={elsewhere ? "plain" : "primary"} onClick={() => tick(seat, prompt).then(onClose)}>
            Tick off
          </Button>
          {elsewhere && (
            <Button kind="primary" onClick={go}>
              Go there
            </Button>
          )}
        </Actions>
      )}
      {mayReopen && (
        <Button onClick={() => seat.strike(answer.event, "Opened the prompt again").then(onClose)}>
          Open it again
        </Button>
      )}
    </Sheet>
  );
}

interface Props extends SeatProps {
  prompts: Prompt[];
  label: string;
  /** Leaves out the source, which is then one tap away. */
  brief?: boolean;
}

export function PromptList({ seat, prompts, label, brief }: Props) {
  const [shown, setShown] = useState<Prompt>();
  const lastTick = useRef(Number.NEGATIVE_INFINITY);
  const tickOnce = (prompt: Prompt) => {
    if (performance.now() - lastTick.current < DOUBLE_TAP_MS) return undefined;
    lastTick.current = performance.now();
    return tick(seat, prompt);
  };
  const detail = (prompt: Prompt) => {
    if (prompt.state !== "open") return <Outcome prompt={prompt} />;
    if (!isOwn(seat, prompt)) return roleTitles(prompt.roles as Role[]);
    return !brief && prompt.source;
  };
  return (
    <>
      <List items={prompts} label={label} class="list prompts">
        {(prompt) => (
          <Item
            key={prompt.id}
            data-prompt={prompt.prompt}
            data-urgency={prompt.state === "open" ? prompt.urgency : undefined}
            title={wording(prompt)}
            detail={detail(prompt)}
            onOpen={() => setShown(prompt)}
          >
            {prompt.state === "open" && (
              <Button
                kind="quiet"
                icon={EMPTY_BOX}
                aria-label="Tick off"
                title="Tick off"
                onClick={() => tickOnce(prompt)}
              />
            )}
          </Item>
        )}
      </List>
      {shown && (
        <PromptSheet
          seat={seat}
          prompt={prompts.find(({ id }) => id === shown.id) ?? shown}
          onClose={() => setShown(undefined)}
        />
      )}
    </>
  );
}
