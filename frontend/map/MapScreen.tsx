import { incidentOf, type ScreenProps, Sections } from "../shell/index.ts";
import { Notice } from "../ui/index.ts";
import { MapView } from "./MapView.tsx";
import { marksOf } from "./marks.ts";

export default function MapScreen({ seat }: ScreenProps) {
  const marks = marksOf(seat);
  const typed = incidentOf(seat).call.position;
  const unsent = seat.pending("call.updated").some(({ data }) => data.position);
  return (
    <>
      {!marks.some(({ id }) => id === "casualty") && (
        <Notice tone="warning" title="The casualty is not on the map">
          {!typed && "Its position is not known yet."}
          {typed &&
            `“${typed}” ${unsent ? "is plotted once it is sent." : "cannot be read. Correct it under Call."}`}
        </Notice>
      )}
      <MapView marks={marks} full />
      <Sections slot="map" seat={seat} />
    </>
  );
}
