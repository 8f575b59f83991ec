import { useEffect, useState } from "preact/hooks";
import { identities, recall, remember, requestAs, type Schemas } from "../sync/index.ts";

type Tiles = Schemas["ChartTiles"];

/** The installation's setting, or what it was when last heard. */
export function useTiles(): Tiles | undefined {
  const [tiles, setTiles] = useState(() => recall<Tiles>("tiles") ?? undefined);
  useEffect(() => {
    const member = identities.value.filter(({ lapsed }) => !lapsed).at(-1)?.id ?? "";
    requestAs<Tiles>(member, "map/tiles/").then(
      (heard) => {
        remember("tiles", heard);
        setTiles(heard);
      },
      // The bundled coast needs no link.
      () => {},
    );
  }, []);
  return tiles;
}
