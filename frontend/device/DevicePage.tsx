import { Frame } from "../shell/index.ts";
import Readiness from "./Readiness.tsx";

export default function DevicePage() {
  return (
    <Frame title="This device">
      <Readiness />
    </Frame>
  );
}
