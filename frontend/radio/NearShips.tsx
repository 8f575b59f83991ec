import { usePolled } from "../beacons/usePolled.ts";
import type { Seat } from "../sync/index.ts";
import type { Schemas } from "../sync/types.ts";
import { Card, Item, List, Since } from "../ui/index.ts";
import type { Prefilled } from "./Answers.tsx";

/** Shown only while a receiver hears ships. With no link the last list stays, and shows its age. */
export function NearShips({ seat, onOpen }: { seat: Seat; onOpen: (ship: Prefilled) => void }) {
  const ships = usePolled<Schemas["NearShips"]>(seat, "ships/", seat.get("casualty")?.text)?.ships ?? [];
  if (!ships.length) return null;
  return (
    <Card title="Nearest ships on AIS">
      <List items={ships} label="Nearest ships" pageSize={3}>
        {({ mmsi, name, call_sign, miles, bearing, speed_knots, position, at }) => {
          const ship = name || `MMSI ${mmsi}`;
          const speed = speed_knots !== null && speed_knots <= 100 ? speed_knots : undefined;
          return (
            <Item
              key={mmsi}
              title={call_sign ? `${ship} (${call_sign})` : ship}
              detail={
                <>
                  {miles} NM, {String(bearing).padStart(3, "0")}°T from the casualty
                  {speed_knots !== null && ` · ${speed_knots} knots`} · <Since at={at} /> ago
                </>
              }
              onOpen={() => onOpen({ ship, mmsi, position, speed_knots: speed })}
            />
          );
        }}
      </List>
    </Card>
  );
}
