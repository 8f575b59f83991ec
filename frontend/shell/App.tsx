import { seatsIn } from "../sync/index.ts";
import { Notice } from "../ui/index.ts";
import { Frame } from "./Frame.tsx";
import { Lazy } from "./Lazy.tsx";
import { pages } from "./registry.ts";
import { address } from "./router.ts";
import { Workspace } from "./Workspace.tsx";

export function App() {
  const { pathname, searchParams } = address.value;
  const [first = "", ...parts] = pathname.split("/").filter(Boolean);
  if (first === "incident") {
    const [incident = "", tab = "", ...rest] = parts;
    const held = seatsIn(incident);
    const seat = held.find(({ member }) => member === searchParams.get("as")) ?? held[0];
    if (seat) return <Workspace key={seat} seat={seat} tab={tab} rest={rest.join("/")} />;
  }
  const page = pages.find(({ id }) => id === first);
  if (page) return <Lazy key={page} load={page.load} props={{ rest: parts.join("/") }} />;
  return (
    <Frame title="Nothing here">
      <Notice>
        There is no page at this address. <a href="/">Go to the start.</a>
      </Notice>
    </Frame>
  );
}
