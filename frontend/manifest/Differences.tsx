import { Card, Figure, Figures, Item, List, number } from "../ui/index.ts";
import { particulars } from "./particulars.ts";
import type { Preview } from "./usePreview.ts";

interface Props {
  preview: Preview;
  isNew: boolean;
}

export function Counts({ preview: { people, added, updated, dropped }, isNew }: Props) {
  return (
    <Figures>
      <Figure label="People in the file" value={people} large />
      {!isNew && (
        <>
          <Figure label="New" value={added} />
          <Figure label="Changed" value={updated} />
          <Figure label="Dropped" value={dropped} tone={dropped ? "warning" : "neutral"} />
        </>
      )}
    </Figures>
  );
}

export function Differences({ preview, isNew }: Props) {
  const kinds = [
    ["Dropped, and still expected", preview.dropped_rows, preview.dropped],
    [isNew ? "People read" : "New", preview.added_rows, preview.added],
    ["Changed", preview.updated_rows, preview.updated],
  ] as const;
  return (
    <div class="columns">
      {kinds.map(
        ([title, rows, count]) =>
          count > 0 && (
            <Card
              key={title}
              title={rows.length < count ? `${title}: the first ${number(rows.length)}` : title}
            >
              <List items={[...rows.entries()]} label={title} pageSize={20}>
                {([place, row]) => (
                  <Item key={place} title={row.name} detail={row.changes.join(", ") || particulars(row)} />
                )}
              </List>
            </Card>
          ),
      )}
    </div>
  );
}
