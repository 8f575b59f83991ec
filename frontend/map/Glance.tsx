import type { SeatProps } from "../shell/index.ts";
import { MapView } from "./MapView.tsx";
import { marksOf } from "./marks.ts";

export default function Glance({ seat }: SeatProps) {
  return <MapView marks={marksOf(seat)} />;
}
