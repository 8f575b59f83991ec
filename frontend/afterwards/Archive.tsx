import type { SeatProps } from "../shell/index.ts";
import type { Schemas } from "../sync/index.ts";
import { Card, Item, List, utc } from "../ui/index.ts";
import { Download } from "./parts.tsx";
import { useReading } from "./useReading.ts";

export function Archive({ seat }: SeatProps) {
  const { answer, again } = useReading<Schemas["Archives"]>(seat, "archives/");
  return (
    <Card title="Archive for an inquiry">
      <p class="muted">
        One file with the whole log, lists, reports and attachments. It holds names, deaths and clinical
        details.
      </p>
      <Download seat={seat} path="archives/" method="POST" onDone={again}>
        Make an archive
      </Download>
      {!!answer?.archives.length && (
        <p class="muted">
          Send the head separately. <code>ioer verify FILE --head HEAD</code> passes only a true copy.
        </p>
      )}
      <List items={answer?.archives ?? []} label="Archives made" pageSize={2}>
        {({ event, head, at, by }) => (
          <Item
            key={head}
            title={`${utc(at)} · ${by}`}
            detail={
              <>
                Head at event {event}: <code>{head}</code>
              </>
            }
          />
        )}
      </List>
    </Card>
  );
}
