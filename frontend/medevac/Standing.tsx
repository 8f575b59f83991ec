import { incidentOf } from "../shell/index.ts";
import { Button, Card, Item, List, Notice, Time } from "../ui/index.ts";
import type { CaseProps } from "./CaseRow.tsx";
import { hrefOf, isOpen, record, settling, step } from "./cases.ts";
import { PROMPTS } from "./prompts.ts";
import { CALLS, CENTRE, SATURATION } from "./words.ts";

const REQUESTS = ["medevac.requested", "medevac.escalated", "medevac.assessed", "medevac.reviewed"];

/** Saved, sent and acknowledged are three different things. */
function Heard({ seat, each }: CaseProps) {
  const worse = each.unsent.some(
    (entry) => entry.type === "medevac.reviewed" && entry.data.condition === "worse",
  );
  const asked = each.emergency && !each.acknowledged;
  if (worse || (asked && each.unsent.some(({ type }) => REQUESTS.includes(type)))) {
    return (
      <Notice tone="danger" title="Saved on this device only">
        The rescue centre cannot see it yet. Telephone or radio them.
      </Notice>
    );
  }
  if (asked) {
    return (
      <Notice tone="warning" title="Sent, but not yet acknowledged">
        Do not count on it until the rescue centre has answered.
      </Notice>
    );
  }
  if (each.acknowledged) {
    return each.tasked_at ? null : (
      <Notice tone="good">
        {each.acknowledged.by} at the rescue centre acknowledged it at <Time at={each.acknowledged.at} />.
      </Notice>
    );
  }
  const alone = incidentOf(seat).consultation || !seat.get("incident");
  return <p class="muted">The rescue centre has not been {alone ? "told" : "asked for help"}.</p>;
}

export function Standing({ seat, each }: CaseProps) {
  if (each.death) {
    return (
      <Notice tone="neutral" title="The patient has died">
        Recorded by {each.death.by}, <Time at={each.death.at} />. The police lead from here.
      </Notice>
    );
  }
  if (each.refer) return <Notice tone="warning">Speak to the coordinator before doing anything more.</Notice>;
  if (!isOpen(each)) return null;
  return (
    <>
      {each.clinical?.details.in_saturation && <Notice tone="warning">{SATURATION}</Notice>}
      {!seat.has(...CENTRE) && !each.boarded_at && <Heard seat={seat} each={each} />}
    </>
  );
}

export function NextSteps({ seat, each }: CaseProps) {
  const owed = (each.death ?? each.clinical)?.prompts ?? [];
  const prompts = owed.map((prompt) => PROMPTS[prompt]).filter(({ roles }) => seat.has(...roles));
  if (!prompts.length) return null;
  return (
    <Card title="To do">
      <List items={prompts} label="To do">
        {({ text, why, call, part, button, opens }) => (
          <Item key={text} title={text} detail={why} href={opens && hrefOf(seat, each.id, opens)}>
            {call ? (
              <Button
                disabled={settling.value}
                onClick={() =>
                  record(seat, step(each.id, "medevac.called", { call }, CALLS[call].toLowerCase()))
                }
              >
                {button}
              </Button>
            ) : (
              <a class="button" href={hrefOf(seat, each.id, part)}>
                {button}
              </a>
            )}
          </Item>
        )}
      </List>
    </Card>
  );
}
