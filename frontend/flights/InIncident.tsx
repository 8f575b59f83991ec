import { hrefFor, type ScreenProps } from "../shell/index.ts";
import { deskOf } from "../sync/index.ts";
import { Card, Item, List } from "../ui/index.ts";
import { Crews } from "./Crews.tsx";
import Desk from "./Desk.tsx";
import { FlightPage } from "./FlightPage.tsx";
import { flightsOf } from "./flights.ts";
import { Printed, Standing } from "./parts.tsx";

export default function InIncident({ seat, rest }: ScreenProps) {
  const flights = flightsOf(seat);
  const flight = flights.find(({ id }) => id === rest) ?? flights[0];
  const others = flights.filter((each) => each !== flight);
  const desk = seat.has("dispatcher") && seat.identity && deskOf(seat.identity);
  // Search crews get the essentials, and not the flight with its names.
  const essentials = flight ? [] : seat.all("flight_sheet").filter(({ id }) => id.startsWith("essentials-"));
  return (
    <>
      {flight && <FlightPage key={flight.id} seat={seat} flight={flight} />}
      {others.length > 0 && (
        <List items={others} label="Other aircraft in this incident">
          {(each) => (
            <Item
              key={each.id}
              title={each.callsign}
              detail={<Standing flight={each} />}
              href={hrefFor(seat, `flights/${each.id}`)}
            />
          )}
        </List>
      )}
      {essentials.map(({ id, data }) => (
        <Card key={id} title={data.title}>
          <Printed seat={seat} name={id} />
        </Card>
      ))}
      {seat.has("smc", "watch", "osc", "aco", "unit") && <Crews seat={seat} />}
      {desk && <Desk desk={desk} title={flight ? "Your other flights" : "Your flights"} />}
    </>
  );
}
