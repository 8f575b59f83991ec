import { useState } from "preact/hooks";
import { Unread } from "../admin/Unread.tsx";
import { useAnswer } from "../admin/useAnswer.ts";
import { locale } from "../language/texts.ts";
import type { PanelProps } from "../shell/index.ts";
import { requestAs, type Schemas } from "../sync/index.ts";
import {
  Actions,
  Badge,
  Button,
  Facts,
  Item,
  List,
  plural,
  ReasonSheet,
  Sheet,
  TextField,
  toast,
  useForm,
} from "../ui/index.ts";
import { Erasure } from "./Erasure.tsx";

type Holding = Schemas["Retention"]["holdings"][number];
type Decision = keyof typeof DECISIONS;

const ROUTE = "admin/retention/";
const DECISIONS = {
  review: {
    title: "Record a review",
    asks: "Why is its personal data still needed?",
    done: "Review recorded",
  },
  hold: {
    title: "Place a legal hold",
    asks: "Nothing of it can be erased until this is lifted.",
    done: "Held",
  },
  release: { title: "Lift the hold", asks: "It can then be erased.", done: "Hold lifted" },
};

const day = (at: string) =>
  new Date(at).toLocaleDateString(locale, {
    day: "numeric",
    month: "short",
    year: "numeric",
    timeZone: "UTC",
  });
const titleOf = ({ erased, title }: Holding) => (erased ? "Erased incident" : title);
const task = ({ task, due }: Holding) => due && `${task === "erase" ? "Erase" : "Review"} by ${day(due)}`;
const since = ({ desk, since }: Holding) => `${desk ? "Flights and signals since" : "Opened"} ${day(since)}`;
const noted = ({ reason, by, at }: Holding["holds"][number]) => `${reason} (${by}, ${day(at)})`;

function State({ holds, open, overdue }: Holding) {
  if (holds.length) return <Badge tone="info">Legal hold</Badge>;
  return overdue ? <Badge tone="warning">Overdue</Badge> : open ? <Badge>Open</Badge> : null;
}

function Details({ admin, holding, onClose }: { admin: string; holding: Holding; onClose: () => void }) {
  const [step, setStep] = useState<Decision | "erase">();
  const { id, holds, review, open, desk, erased } = holding;
  if (step === "erase") {
    return (
      <Erasure admin={admin} title="Erase this incident" route={`${ROUTE}${id}/erase/`} onClose={onClose} />
    );
  }
  if (step) {
    const { title, asks, done } = DECISIONS[step];
    const decide = async (reason: string) => {
      await requestAs(admin, `${ROUTE}${id}/decisions/`, { body: { decision: step, reason } });
      toast(done);
    };
    return (
      <ReasonSheet title={title} submit="Save" draft={`${step}:${id}`} onReason={decide} onClose={onClose}>
        <p>{asks}</p>
      </ReasonSheet>
    );
  }
  const offered: Decision[] = [holds.length ? "release" : "hold"];
  if (!erased) offered.unshift("review");
  return (
    <Sheet title={titleOf(holding)} onClose={onClose}>
      <p>
        {since(holding)}. {open && "It cannot be erased while it is open."}
      </p>
      <Facts
        facts={[
          ["Due", task(holding)],
          ["Reviewed", review && noted(review)],
          ["Legal hold", holds.map(noted).join("; ")],
        ]}
      />
      {offered.map((decision) => (
        <Button key={decision} onClick={() => setStep(decision)}>
          {DECISIONS[decision].title}
        </Button>
      ))}
      {!(open || desk || erased || holds.length) && (
        <Button kind="danger" onClick={() => setStep("erase")}>
          Erase personal data
        </Button>
      )}
    </Sheet>
  );
}

export default function Retention({ identity }: PanelProps) {
  const all = useAnswer<Schemas["Retention"]>(identity.id, ROUTE);
  const form = useForm(null, { find: "" });
  const [open, setOpen] = useState<Holding | "overdue">();
  const close = () => {
    setOpen(undefined);
    void all.reload();
  };
  if (!all.answer) return <Unread from={[all]} />;
  const { holdings, review_years, erase_years } = all.answer;
  const wanted = form.values.find.trim().toLowerCase();
  const others = holdings.filter((each) => !each.task);
  const found = others.filter((each) => `${each.title} ${since(each)}`.toLowerCase().includes(wanted));
  const erasable = holdings.filter((it) => it.task === "erase" && it.overdue && !it.open && !it.holds.length);
  const row = (each: Holding) => (
    <Item key={each.id} title={titleOf(each)} detail={task(each) || since(each)} onOpen={() => setOpen(each)}>
      {(each.holds.length > 0 || each.overdue || each.open) && <State {...each} />}
    </Item>
  );
  return (
    <>
      <Unread from={[all]} />
      <p class="muted">
        Personal data is reviewed within {plural(review_years, "year")}, and erased within{" "}
        {plural(erase_years, "year")}.
      </p>
      <h2>Due</h2>
      <List
        items={holdings.filter((each) => each.task)}
        label="Due"
        empty="Nothing is due in the next 90 days."
      >
        {row}
      </List>
      {others.length > 0 && <h2>Not due</h2>}
      {others.length > 10 && <TextField field={form.field("find")} label="Find by number, title or date" />}
      <List items={found} label="Not due" pageSize={10}>
        {row}
      </List>
      {open === "overdue" && (
        <Erasure
          admin={identity.id}
          title="Erase what is overdue"
          route={`${ROUTE}overdue/`}
          onClose={close}
        />
      )}
      {open && open !== "overdue" && <Details admin={identity.id} holding={open} onClose={close} />}
      {erasable.length > 0 && (
        <Actions>
          <Button kind="primary" onClick={() => setOpen("overdue")}>
            Erase what is overdue
          </Button>
        </Actions>
      )}
    </>
  );
}
