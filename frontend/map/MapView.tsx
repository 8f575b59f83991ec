import { useState } from "preact/hooks";
import { type Point, rangeText, written } from "../positions/index.ts";
import { Lazy } from "../shell/Lazy.tsx";
import { Button } from "../ui/index.ts";
import { MarkList } from "./MarkList.tsx";
import "./map.css";
import { anchor, type MarkRow } from "./marks.ts";

const loadChart = () => import("./Chart.tsx");

interface Props {
  /** `marksOf(seat)`, some of them, or your own. */
  marks: readonly MarkRow[];
  /** With the list of marks and the layers' switches. */
  full?: boolean;
}

/** A mark is picked by its id, so that the range follows it as it moves. */
type Pick = string | Point;

export function MapView({ marks, full }: Props) {
  const [picks, setPicks] = useState<Pick[]>([]);
  const [hidden, setHidden] = useState<string[]>([]);
  const drawable = marks.filter(({ data }) => data.points.length);
  const layers = [...new Set(drawable.flatMap(({ data }) => data.layer ?? []))].sort();
  const shown = drawable.filter(({ data }) => !hidden.includes(data.layer ?? ""));

  const resolve = (pick: Pick) => {
    if (typeof pick !== "string") return [{ name: written(pick, 2), at: pick }];
    return drawable
      .filter(({ id }) => id === pick)
      .map(({ data }) => ({ name: data.label, at: anchor(data) }));
  };
  const [casualty] = resolve("casualty");
  const fromCasualty = picks.length === 1 && picks[0] !== "casualty";
  const ends = (fromCasualty ? ["casualty", ...picks] : picks).flatMap(resolve);
  const [from, to] = ends;
  const onPick = (pick: Pick) =>
    setPicks((now) =>
      now.includes(pick) ? now.filter((each) => each !== pick) : now.length === 1 ? [...now, pick] : [pick],
    );
  const toggle = (layer: string) =>
    setHidden(hidden.includes(layer) ? hidden.filter((each) => each !== layer) : [...hidden, layer]);

  return (
    <div class={full ? "map full" : "map"}>
      <div class="map-main">
        <div class="map-frame">
          <Lazy load={loadChart} props={{ marks: shown, ends: ends.map(({ at }) => at), onPick }} />
        </div>
        <div class="map-measure">
          <p role="status">
            {from && to ? (
              <>
                <b>{rangeText(from.at, to.at)}</b> from {from.name} to {to.name}
              </>
            ) : (
              <span class="muted">
                {from ? `From ${from.name}: tap the other end.` : "Tap the map for range and bearing."}
              </span>
            )}
          </p>
          {from && (
            <Button kind="quiet" icon="close" aria-label="Clear the range" onClick={() => setPicks([])} />
          )}
        </div>
      </div>
      {full && (
        <div class="stack">
          {(layers.length > 1 || hidden.length > 0) && (
            <fieldset class="row map-layers" aria-label="Layers">
              {layers.map((layer) => (
                <label key={layer} class="option">
                  <input type="checkbox" checked={!hidden.includes(layer)} onChange={() => toggle(layer)} />
                  {layer}
                </label>
              ))}
            </fieldset>
          )}
          <MarkList marks={shown} casualty={casualty?.at} picked={picks} onPick={onPick} />
        </div>
      )}
    </div>
  );
}
