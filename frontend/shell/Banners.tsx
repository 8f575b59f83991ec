import { signal } from "@preact/signals";
import { recall, remember, type Seat } from "../sync/index.ts";
import { Button, Notice, plural, utc } from "../ui/index.ts";
import { needsReading } from "./Outbox.tsx";
import { Receiving } from "./Receiving.tsx";
import { address } from "./router.ts";
import { update } from "./updates.ts";

const warnedOfHttp = signal(recall<boolean>("warned-of-http") ?? false);

export function DeviceBanners() {
  const understood = () => {
    warnedOfHttp.value = true;
    remember("warned-of-http", true);
  };
  return (
    <>
      {!isSecureContext && !warnedOfHttp.value && (
        <Notice
          tone="warning"
          title="Not a secure connection"
          action={<Button onClick={understood}>OK</Button>}
        >
          Entries are still saved and sent. But keep this page open: over plain HTTP it cannot reload without
          the link, be installed, use the camera or show notifications.
        </Notice>
      )}
      {update.value && (
        <Notice action={<Button onClick={() => update.value?.postMessage("take-over")}>Update</Button>}>
          A new version is ready. Entries and drafts are kept.
        </Notice>
      )}
    </>
  );
}

function Access({ seat }: { seat: Seat }) {
  const { lapsed, token } = seat.identity ?? {};
  const kept = "What you record stays on this device until then.";
  if (seat.feed.removed.value) {
    return (
      <Notice tone="warning" title="You are no longer in this incident">
        Ask the coordinator to bring you back in. Anything unsent stays on this device until then.
      </Notice>
    );
  }
  if (lapsed && !token) {
    const href = `/sign-in?next=${encodeURIComponent(address.value.pathname)}`;
    return (
      <Notice
        tone="warning"
        title="Sign in again"
        action={
          <a class="button" href={href}>
            Sign in
          </a>
        }
      >
        {kept}
      </Notice>
    );
  }
  if (lapsed === "expired")
    return (
      <Notice tone="warning" title="Your pass has expired">
        Scan an invite to join again. {kept}
      </Notice>
    );
  if (seat.feed.link.value === "refused" && seat.get("incident")) {
    return (
      <Notice tone="warning" title="The server does not know you in this incident">
        This picture is not updated. Ask the coordinator to bring you back in. {kept}
      </Notice>
    );
  }
  return null;
}

function Restored({ seat }: { seat: Seat }) {
  const restored = seat.feed.restored.value;
  if (!restored?.backup_made || restored.read) return null;
  return (
    <Notice
      tone="warning"
      title={`Server restored to ${utc(restored.backup_made)}`}
      action={<Button onClick={() => seat.feed.noteRestored({ ...restored, read: true })}>OK</Button>}
    >
      Figures may be incomplete until phones have sent their entries again.{" "}
      {!seat.identity?.guest && "Lists and invites made since then must be made again."}
    </Notice>
  );
}

export function SeatBanners({ seat, openOutbox }: { seat: Seat; openOutbox: () => void }) {
  const rejected = seat.entries.value.filter(needsReading);
  return (
    <>
      <Access seat={seat} />
      <Restored seat={seat} />
      <Receiving seat={seat} />
      {rejected.length > 0 && (
        <Notice
          tone="danger"
          title={`${plural(rejected.length, "entry was", "entries were")} rejected`}
          action={<Button onClick={openOutbox}>Review</Button>}
        >
          {rejected.at(-1)?.message}
        </Notice>
      )}
    </>
  );
}
