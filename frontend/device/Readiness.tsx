import { useCallback, useEffect, useState } from "preact/hooks";
import { Languages } from "../language/Languages.tsx";
import { Badge, Button, Item, Notice } from "../ui/index.ts";
import { CHECKS, type Check, compareClock, type Finding } from "./checks.ts";

// Settings are changed outside the app, which hears nothing of it.
const LOOK_EVERY_MS = 2000;

const UNANSWERED: Finding = { state: "untested", detail: "This browser does not say." };

function State({ state }: Pick<Finding, "state">) {
  if (state === "ready") return <Badge tone="good">Ready</Badge>;
  return state === "wanting" ? <Badge tone="warning">Not ready</Badge> : <Badge>Not tested</Badge>;
}

export default function Readiness({ seat }: { seat?: unknown }) {
  const [found, setFound] = useState<(Check & Finding)[]>([]);
  const look = useCallback(async () => {
    const one = async (check: Check) => ({ ...check, ...(await check.look().catch(() => UNANSWERED)) });
    setFound(await Promise.all(CHECKS.map(one)));
  }, []);
  useEffect(() => {
    void look().then(compareClock).then(look);
    const timer = setInterval(look, LOOK_EVERY_MS);
    return () => clearInterval(timer);
  }, [look]);
  if (!found.length) return null;
  const passed = found.filter(({ state }) => state === "ready").length;
  return (
    <>
      <div role="status">
        {passed === found.length ? (
          <Notice tone="good" title="This device is ready" />
        ) : (
          <Notice title={`${passed} of ${found.length} ready`}>
            You can work without the rest. See to them before you need them.
          </Notice>
        )}
      </div>
      <ul class="list" aria-label="Checks">
        {found.map(({ id, title, state, detail, remedies }) => (
          <Item
            key={id}
            data-check={id}
            title={
              <span class="row">
                {title} <State state={state} />
              </span>
            }
            detail={detail}
          >
            {!!remedies?.length &&
              remedies.map(({ label, run }) => (
                <Button key={label} onClick={() => Promise.resolve(run()).finally(look)}>
                  {label}
                </Button>
              ))}
          </Item>
        ))}
      </ul>
      {seat && <Languages />}
    </>
  );
}
