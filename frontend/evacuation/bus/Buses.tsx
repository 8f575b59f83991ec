import type { NewEvent, Seat } from "../../sync/index.ts";
import { Form, Item, List, TextField, useForm } from "../../ui/index.ts";
import { Progress } from "../craft/Overview.tsx";
import { useKept } from "../entries.ts";
import { craftCalled } from "../fleet.ts";
import { placeCalled, placesOf } from "../places.ts";
import { tripsOf } from "../trips.ts";
import { BusPage } from "./BusPage.tsx";
import { busNames, namedWords, passengers } from "./passengers.ts";

export function Buses({ seat, site }: { seat: Seat; site?: string }) {
  // Empty while an escort who was posted to a bus chooses another.
  const [chosen, choose] = useKept<string>("bus");
  const form = useForm("bus:new", { name: "" });
  const posted = placesOf(seat).find(({ id, kind }) => id === seat.place && kind === "vehicle");
  const bus = chosen ?? posted?.name;
  if (bus) return <BusPage key={bus} seat={seat} bus={bus} site={site} onBack={() => choose("")} />;

  const add = async (values: typeof form.values) => {
    const { name, kind } = craftCalled(seat, values.name.trim());
    const described: NewEvent = {
      type: "craft.described",
      data: { craft: name, kind: "bus" },
      label: `${name} is a bus`,
    };
    await seat.sendAll([...placeCalled(seat, name, "vehicle")[1], ...(kind ? [] : [described])]);
    choose(name);
  };
  const buses = busNames(seat);
  return (
    <>
      {!site && <h2>Which bus are you on?</h2>}
      <List items={buses} label="Buses">
        {(name) => {
          const last = tripsOf(seat, name).at(-1);
          const boarding = passengers(seat, name).length;
          const detail =
            last && (last.underWay || !boarding) ? (
              <>
                {namedWords(passengers(seat, name, last).length, last)} · <Progress seat={seat} trip={last} />
              </>
            ) : (
              `Boarding · ${boarding} named`
            );
          return <Item key={name} title={name} detail={detail} onOpen={() => choose(name)} />;
        }}
      </List>
      <Form form={form} submit="Add bus" onSubmit={add}>
        <TextField
          field={form.field("name")}
          label={buses.length ? "Another bus" : "Name of the bus"}
          hint="The number on its windscreen, or its registration."
          maxLength={100}
          required
        />
      </Form>
    </>
  );
}
