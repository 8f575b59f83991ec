import { MapView, marksOf } from "../map/index.ts";
import { hrefFor, navigate } from "../shell/index.ts";
import type { Schemas, Seat } from "../sync/index.ts";
import {
  Button,
  Choice,
  duration,
  Facts,
  Form,
  Item,
  List,
  Notice,
  number,
  toast,
  useForm,
} from "../ui/index.ts";
import { Assumptions, Folded, Lines, marksFor, Odds, summary, Warnings } from "./parts.tsx";
import { type Division, type DivisionQuestion, EXTENTS, percent } from "./words.ts";

interface Props {
  seat: Seat;
  id: string;
  question: DivisionQuestion;
  divisions: Division[];
  onBack: () => void;
  onAssigned: () => void;
}

export function Offers({ seat, id, question, divisions, onBack, onAssigned }: Props) {
  const reached = divisions.find((each) => each.reached);
  const likeliest = divisions.reduce((best, each) => (each.pos > best.pos ? each : best));
  const form = useForm<{ extent: Division["extent"] | null }>(null, {
    extent: (reached ?? likeliest).extent,
  });
  const chosen = divisions.find(({ extent }) => extent === form.values.extent) ?? likeliest;
  const assign = async () => {
    const body = { ...question, extent: chosen.extent };
    const { event } = await seat.request<Schemas["Divisions"]>(`searches/${id}/division/`, { body });
    onAssigned();
    navigate(hrefFor(seat, `search/${id}`), { replace: true });
    toast(
      "Legs assigned. Tell each unit by radio too.",
      async () => event && seat.strike(event, "Undone by its author"),
    );
  };
  const options = divisions.map(({ extent, square_miles, pod, pos, orders }) => ({
    value: extent,
    label: EXTENTS[extent],
    hint: `${number(square_miles)} NM² in ${duration(60_000 * Math.max(1, ...orders.map(({ minutes }) => minutes)))}, detection ${percent(pod)}, success ${percent(pos)}`,
  }));
  const marks = [
    ...marksOf(seat).filter(
      (mark) => mark.id.startsWith(`search:${id}:area`) || mark.id === `search:${id}:chances`,
    ),
    ...chosen.orders.flatMap((orders, n) => marksFor(orders, `offer:${n}`, orders.name)),
  ];
  return (
    <Form form={form} submit="Assign these legs" onSubmit={assign}>
      {reached ? (
        <Notice tone="good" title={`These units can search the whole area to ${chosen.aim}% detection`}>
          {likeliest.pos > reached.pos + 0.05 &&
            `Using all their time would raise success to ${percent(likeliest.pos)}.`}
        </Notice>
      ) : (
        <Notice tone="warning" title={`These units cannot search the whole area to ${chosen.aim}% detection`}>
          Ask for more, or choose from what they can do.
        </Notice>
      )}
      <div class="columns">
        <div class="stack">
          <Choice field={form.field("extent")} label="What to search" options={options} />
          <Odds of={chosen} />
          <Warnings warnings={chosen.warnings} />
          <List items={chosen.orders} label="Shares">
            {(orders) => (
              <Item key={orders.unit + orders.start.text} title={orders.name} detail={summary(orders)} />
            )}
          </List>
        </div>
        <div class="stack">
          <MapView marks={marks} />
          <Assumptions
            assumptions={[...(seat.get("search", id)?.assumptions.slice(0, 1) ?? []), ...chosen.assumptions]}
          />
          <Folded title="Inputs and sweep widths">
            <Lines lines={chosen.inputs} />
            <Facts facts={[...new Map(chosen.orders.map((each) => [each.name, each.sweep_working]))]} />
          </Folded>
          <Button icon="back" onClick={onBack}>
            Change the units
          </Button>
        </div>
      </div>
    </Form>
  );
}
