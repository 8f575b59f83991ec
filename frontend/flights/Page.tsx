import { useDesk } from "../incidents/listings.ts";
import { Frame, hrefFor, pageUser } from "../shell/index.ts";
import { Button, Icon, Notice } from "../ui/index.ts";
import { DraftScope } from "../ui/useForm.ts";
import { enterIncident } from "./actions.ts";
import Desk from "./Desk.tsx";
import { FlightPage } from "./FlightPage.tsx";
import { flightsOf } from "./flights.ts";
import { DeskLink } from "./Link.tsx";

export default function Page({ rest }: { rest: string }) {
  const desk = useDesk(pageUser.value);
  if (!desk?.has("dispatcher", "smc", "watch", "err", "mico")) {
    return (
      <Frame title="Flights">
        <Notice>
          <a href="/sign-in">Sign in</a> as a flight dispatcher to follow flights.
        </Notice>
      </Frame>
    );
  }
  const flight = flightsOf(desk).find(({ id }) => id === rest);
  if (!flight) {
    return (
      <Frame title="Flights">
        <Desk desk={desk} title={desk.row.value.title} />
      </Frame>
    );
  }
  const { departure, destination } = flight.plan;
  return (
    <Frame title={flight.callsign} wide>
      <DraftScope.Provider value={desk.key}>
        <DeskLink
          desk={desk}
          title={departure ? `${departure} to ${destination}` : "Not one of our flights"}
        />
        {flight.incident ? (
          <Button kind="primary" onClick={() => enterIncident({ seat: desk, flight })}>
            Go to its incident
          </Button>
        ) : (
          <FlightPage key={flight.id} seat={desk} flight={flight} />
        )}
        <a class="button quiet" href={hrefFor(desk, "flights")}>
          <Icon name="back" /> All flights
        </a>
      </DraftScope.Provider>
    </Frame>
  );
}
