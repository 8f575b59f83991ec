import { useState } from "preact/hooks";
import { Badge, Button, Card, Form, hhmm, Item, List, LongTextField, Sheet, useForm } from "../ui/index.ts";
import { type FlightProps, log } from "./actions.ts";
import type { Flight } from "./flights.ts";

type Row = Flight["search"][number];
type Enquiry = Parameters<typeof log<"flight.enquiry_made">>[2];

const ANSWERS = { no_answer: "No answer", no_news: "No news", news: "News" };

export function Search(props: FlightProps) {
  const { flight } = props;
  const [news, setNews] = useState<Row>();
  const widened = flight.phase || flight.search.every(({ wider, tries }) => wider || tries);
  const record = ({ party, title }: Row, answer: Enquiry["answer"], note?: string) =>
    log(props, "flight.enquiry_made", { party, answer, note } as Enquiry, `${title}, ${ANSWERS[answer]}`);
  const buttons = (row: Row) =>
    (row.party === "aircraft" ? (["no_answer"] as const) : (["no_news", "no_answer", "news"] as const)).map(
      (answer) => (
        <Button
          key={answer}
          kind={answer === "no_news" || row.party === "aircraft" ? "plain" : "quiet"}
          aria-label={`${ANSWERS[answer]}: ${row.title}`}
          onClick={() => (answer === "news" ? setNews(row) : record(row, answer))}
        >
          {ANSWERS[answer]}
        </Button>
      ),
    );
  const detail = ({ detail, last, tries }: Row) => (
    <>
      {detail}{" "}
      {last && (
        <Badge tone={last.answer === "no_news" ? "neutral" : last.answer === "news" ? "info" : "warning"}>
          {ANSWERS[last.answer]} {hhmm(last.at)} UTC{tries > 1 && `, try ${tries}`}
        </Badge>
      )}{" "}
      {last?.note}
    </>
  );
  return (
    <Card title="Communications search">
      <List items={flight.search.filter(({ wider }) => widened || !wider)} label="Who to ask" data-search>
        {(row) => (
          <Item key={row.party} title={row.title} detail={detail(row)}>
            {buttons(row)}
          </Item>
        )}
      </List>
      {news && (
        <NewsSheet
          flight={flight}
          row={news}
          onNews={(note) => record(news, "news", note)}
          onClose={() => setNews(undefined)}
        />
      )}
    </Card>
  );
}

interface NewsProps {
  flight: Flight;
  row: Row;
  onNews: (note: string) => Promise<void>;
  onClose: () => void;
}

function NewsSheet({ flight, row, onNews, onClose }: NewsProps) {
  const form = useForm(`flight-news:${flight.id}:${row.party}`, { note: "" });
  return (
    <Sheet title={row.title} onClose={onClose}>
      <Form form={form} submit="Log the news" onSubmit={({ note }) => onNews(note).then(onClose)}>
        <LongTextField
          field={form.field("note")}
          label="What they know"
          hint="It stays overdue until you log a check-in or its landing."
          maxLength={1000}
          required
          autoFocus
        />
      </Form>
    </Sheet>
  );
}
