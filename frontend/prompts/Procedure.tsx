import { Fragment } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useDesk } from "../incidents/listings.ts";
import { Frame, LinkState, SeatBadges } from "../shell/index.ts";
import { account, identities, requestAs, type Schemas, type Seat, uuid } from "../sync/index.ts";
import { Actions, Badge, Button, Empty, Item, List, messageOf, Notice, roleTitles } from "../ui/index.ts";
import { type Change, type Step, StepSheet } from "./StepSheet.tsx";

type Standard = Schemas["StandardProcedure"];

const OWN = "Our own";

function changesOf(desk: Seat): Map<string, Change> {
  const changes = new Map<string, Change>(
    desk.all("procedure_change").map(({ id, data }) => [id, { ...data, when: data.when?.[0] } as Change]),
  );
  for (const { data } of desk.pending("procedure.changed")) {
    const { prompt, ...change } = data;
    if (Object.keys(change).length) changes.set(prompt, change);
    else changes.delete(prompt);
  }
  return changes;
}

function Steps({ desk, standard }: { desk: Seat; standard: Standard }) {
  const [editing, setEditing] = useState<Step>();
  const changes = changesOf(desk);
  const known = new Set(standard.steps.map(({ id }) => id));
  const blank = (id: string): Step => ({ id, topic: OWN, text: "", source: "", roles: [], urgency: "soon" });
  const own = [...changes].filter(([id, { when }]) => !known.has(id) && when).map(([id]) => blank(id));
  const steps = [...own, ...standard.steps];
  const row = (step: Step) => {
    const change = changes.get(step.id);
    const { text, roles, source, off } = { ...step, ...change };
    const detail = (
      <>
        {off ? <Badge tone="warning">Off</Badge> : change && known.has(step.id) && <Badge>Changed</Badge>}{" "}
        {[roleTitles(roles), source].filter(Boolean).join(" · ")}
      </>
    );
    return <Item key={step.id} title={text} detail={detail} onOpen={() => setEditing(step)} />;
  };
  return (
    <>
      {[...new Set(steps.map(({ topic }) => topic))].map((topic) => (
        <Fragment key={topic}>
          <h2>{topic}</h2>
          <List items={steps.filter((step) => step.topic === topic)} label={topic}>
            {row}
          </List>
        </Fragment>
      ))}
      {editing && (
        <StepSheet
          desk={desk}
          step={editing}
          change={changes.get(editing.id)}
          moments={known.has(editing.id) ? undefined : standard.moments}
          onClose={() => setEditing(undefined)}
        />
      )}
      <Actions>
        <Button kind="primary" icon="plus" onClick={() => setEditing(blank(`own:${uuid()}`))}>
          Add a step
        </Button>
      </Actions>
    </>
  );
}

export default function Procedure({ rest }: { rest: string }) {
  const identity = identities.value.find(({ id }) => id === rest) ?? account.value;
  const desk = useDesk(identity?.roles.includes("smc") ? identity : undefined);
  const [standard, setStandard] = useState<Standard>();
  const [failure, setFailure] = useState("");
  const link = desk?.feed.link.value;
  useEffect(() => {
    if (!desk || standard) return;
    requestAs<Standard>(desk.member, "procedure/").then(setStandard, (error) => setFailure(messageOf(error)));
  }, [desk, link, standard]);
  return (
    <Frame title="Procedure" wide>
      {!desk && <Notice tone="warning">Sign in as a mission coordinator to adapt the procedure.</Notice>}
      {desk && (
        <p class="row muted">
          Changes apply to new incidents, not to those under way. <LinkState seat={desk} />
          <SeatBadges seat={desk} />
        </p>
      )}
      {desk &&
        (standard ? <Steps desk={desk} standard={standard} /> : <Empty>{failure || "Opening…"}</Empty>)}
    </Frame>
  );
}
