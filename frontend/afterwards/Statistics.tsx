import { useState } from "preact/hooks";
import { Frame, pageUser } from "../shell/index.ts";
import { deskOf, type Schemas, type Seat, serverTime } from "../sync/index.ts";
import { Actions, Empty, number, plural } from "../ui/index.ts";
import { Download, Progress, taken } from "./parts.tsx";
import { useReading } from "./useReading.ts";

type Figures = Schemas["Statistics"];

function Table({ headings, rows }: { headings: string[]; rows: (string | number | null)[][] }) {
  return (
    <table class="comparison">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, ...cells]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {cells.map((cell, index) => (
              <td key={headings[index + 1]}>{typeof cell === "number" ? number(cell) : (cell ?? "–")}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Tables({ figures }: { figures: Figures }) {
  const shares = (by: string, of: Figures["by_type"]) => (
    <Table
      headings={[by, "Incidents", "Median to tasking"]}
      rows={of.map((each) => [each.title, each.incidents, taken(each.median_to_tasking)])}
    />
  );
  return (
    <>
      {shares("Type", figures.by_type)}
      {shares("Outcome", figures.by_outcome)}
      <Table
        headings={["From the start to", "Median", "9 in 10 within", "Worst"]}
        rows={figures.times.map((each) => [
          `${each.title} (${number(each.incidents)})`,
          ...[each.median, each.ninth_decile, each.longest].map(taken),
        ])}
      />
    </>
  );
}

function Day({ label, value, set }: { label: string; value: string; set: (day: string) => void }) {
  return (
    <div class="field">
      <label for={`day-${label}`}>{label}</label>
      <input
        id={`day-${label}`}
        type="date"
        value={value}
        onChange={(event) => set(event.currentTarget.value)}
      />
    </div>
  );
}

function Period({ desk }: { desk: Seat }) {
  const today = new Date(serverTime()).toISOString().slice(0, 10);
  const [start, setStart] = useState(`${today.slice(0, 4)}-01-01`);
  const [end, setEnd] = useState(today);
  const query = `?start=${start}&end=${end}`;
  const reading = useReading<Figures>(desk, start && end ? `statistics/${query}` : null);
  const figures = start && end && !reading.error ? reading.answer : undefined;
  const leftOut = [
    figures?.exercises && plural(figures.exercises, "exercise"),
    figures?.joined && `${number(figures.joined)} joined into another`,
  ].filter(Boolean);
  return (
    <>
      <div class="period">
        <Day label="From" value={start} set={setStart} />
        <Day label="To" value={end} set={setEnd} />
      </div>
      <Progress reading={reading} what="Counting." />
      {figures && (
        <div class="stack replayed" aria-busy={reading.waiting}>
          <h2 aria-live="polite">{plural(figures.incidents, "incident")}</h2>
          {leftOut.length > 0 && <p class="muted">Not counted: {leftOut.join(", ")}.</p>}
          {figures.incidents ? <Tables figures={figures} /> : <Empty>Choose a longer period.</Empty>}
        </div>
      )}
      {!!figures?.incidents && (
        <Actions>
          <Download seat={desk} path={`statistics.csv${query}`} primary>
            Download as CSV
          </Download>
        </Actions>
      )}
    </>
  );
}

export default function Statistics() {
  const desk = pageUser.value && deskOf(pageUser.value);
  return (
    <Frame title="Statistics">
      {desk ? <Period desk={desk} /> : <Empty>Sign in to see your organisation's figures.</Empty>}
    </Frame>
  );
}
