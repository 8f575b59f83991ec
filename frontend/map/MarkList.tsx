import { type Point, rangeAndBearing, rangeText, written } from "../positions/index.ts";
import { Icon, List, Since } from "../ui/index.ts";
import { anchor, type Mark, type MarkRow } from "./marks.ts";
import { symbolOf } from "./symbols.ts";

interface Props {
  marks: readonly MarkRow[];
  casualty?: Point;
  picked: readonly unknown[];
  onPick: (id: string) => void;
}

function whereabouts(mark: Mark): string {
  const position = written(anchor(mark), 2);
  if (mark.shape === "circle") return `${Number(mark.radius?.toFixed(1))} NM around ${position}`;
  return { point: "", line: "From ", polygon: "Centred on ", grid: "Centred on " }[mark.shape] + position;
}

/** The same marks in words, nearest the casualty first. */
export function MarkList({ marks, casualty, picked, onPick }: Props) {
  const range = ({ id, data }: MarkRow) =>
    id === "casualty" ? -1 : casualty ? rangeAndBearing(casualty, anchor(data)).miles : 0;
  const sorted = marks.filter(({ data }) => data.label).sort((a, b) => range(a) - range(b));
  return (
    <List items={sorted} label={casualty ? "Marks, with range and bearing from the casualty" : "Marks"}>
      {({ id, data }) => (
        <li key={id} class={picked.includes(id) ? "item map-picked" : "item"}>
          <button
            type="button"
            class="item-open"
            aria-pressed={picked.includes(id)}
            onClick={() => onPick(id)}
          >
            <span class={`map-key ${data.tone ?? "info"}`}>
              <Icon name={symbolOf(data)} />
            </span>
            <span class="item-text">
              <span class="item-title">{data.label}</span>{" "}
              <span class="item-detail">
                <span class="map-range">
                  {id === "casualty" ? "Casualty" : casualty && rangeText(casualty, anchor(data))}
                </span>
                {casualty && data.detail && " · "}
                {data.detail}
              </span>{" "}
              <span class="item-detail">
                {whereabouts(data)}
                {data.at && (
                  <>
                    , <Since at={data.at} /> ago
                  </>
                )}
              </span>
            </span>
          </button>
        </li>
      )}
    </List>
  );
}
