import type { ScreenProps } from "../../shell/index.ts";
import { Buses } from "./Buses.tsx";

export default function Escort({ seat }: ScreenProps) {
  return <Buses seat={seat} />;
}
