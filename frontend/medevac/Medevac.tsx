import "./medevac.css";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { hrefFor, navigate, type ScreenProps } from "../shell/index.ts";
import { Actions, Empty, List } from "../ui/index.ts";
import { CaseForm } from "./CaseForm.tsx";
import { CasePage } from "./CasePage.tsx";
import { CaseRow } from "./CaseRow.tsx";
import { casesOf, hrefOf } from "./cases.ts";
import { ExceptionCard } from "./Tasking.tsx";
import { CENTRE, DECIDERS, STARTERS } from "./words.ts";

export default function Medevac({ seat, rest }: ScreenProps) {
  const [id = "", part = ""] = rest.split("/");
  const cases = casesOf(seat);
  const only = !id && cases.length === 1 ? cases[0]?.id : undefined;
  // By its own address, so that a second case does not take it off the screen.
  useEffect(() => {
    if (only) navigate(hrefOf(seat, only), { replace: true });
  }, [seat, only]);

  const chosen = cases.find((each) => each.id === (only ?? id));
  const writing = part === "details" || part === "request";
  // A new page, or a new stage of the case, has what matters at its top.
  const stage = writing ? part : [chosen?.status, chosen?.hospital, chosen?.refer].join();
  useLayoutEffect(() => void document.querySelector("[data-screen=medevac]")?.scrollTo(0, 0), [id, stage]);

  if (id === "new") return <CaseForm seat={seat} request={part === "request"} />;
  if (chosen && writing) return <CaseForm seat={seat} each={chosen} request={part === "request"} />;
  if (chosen) return <CasePage key={chosen.id} seat={seat} each={chosen} part={part} />;

  return (
    <>
      <List items={cases} label="Cases">
        {(each) => <CaseRow key={each.id} seat={seat} each={each} />}
      </List>
      {!cases.length && <Empty>No medevac so far. A case appears here as soon as it is started.</Empty>}
      {seat.has(...CENTRE) && <ExceptionCard seat={seat} />}
      {seat.has(...STARTERS) && (
        <Actions>
          <a class={seat.has(...DECIDERS) ? "button" : "button primary"} href={hrefFor(seat, "medevac/new")}>
            {seat.has(...DECIDERS) ? "New case" : "Start a case"}
          </a>
          {seat.has(...DECIDERS) && (
            <a class="button primary" href={hrefFor(seat, "medevac/new/request")}>
              {seat.has("doctor") ? "Request medevac" : "Authorisation"}
            </a>
          )}
        </Actions>
      )}
    </>
  );
}
