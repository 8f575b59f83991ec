import type { Seat } from "../sync/index.ts";
import { Notice } from "../ui/index.ts";

/** Over every screen while the device holds only part of the incident. */
export function Receiving({ seat }: { seat: Seat }) {
  const { link, loaded, partial, progress, records, removed } = seat.feed;
  const first =
    link.value === "connecting" && !records.cursor.value && !seat.pending("incident.opened").length;
  if (!loaded.value || removed.value || !(partial.value || first)) return null;
  return link.value === "connecting" ? (
    <Notice title="Receiving the incident">
      Lists are not complete yet.
      <progress class="receiving" aria-label="Received" value={progress.value} />
    </Notice>
  ) : (
    <Notice tone="warning" title="Only part of the incident has arrived">
      Lists are not complete. The rest comes when the link is back.
    </Notice>
  );
}
