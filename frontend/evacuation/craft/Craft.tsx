import type { ScreenProps } from "../../shell/index.ts";
import { Actions, Button } from "../../ui/index.ts";
import { useKept } from "../entries.ts";
import { craftCalled, fleetOf } from "../fleet.ts";
import { CraftPage } from "./CraftPage.tsx";
import { DetailsSheet } from "./DetailsSheet.tsx";
import { Overview } from "./Overview.tsx";

export default function Craft({ seat }: ScreenProps) {
  // Kept on the device, so that a crew comes back to its own craft.
  const [chosen, choose] = useKept<string>("craft");
  const [adding, setAdding] = useKept<true>("craft:adding");
  if (chosen) return <CraftPage seat={seat} craft={craftCalled(seat, chosen)} onBack={() => choose(null)} />;
  const crew = !seat.has("osc", "oim_liaison", "smc", "watch");
  return (
    <>
      <Overview seat={seat} fleet={fleetOf(seat)} crew={crew} onOpen={choose} />
      <Actions>
        <Button kind="primary" icon="plus" onClick={() => setAdding(true)}>
          Add a craft
        </Button>
      </Actions>
      {adding && <DetailsSheet seat={seat} onSaved={choose} onClose={() => setAdding(null)} />}
    </>
  );
}
