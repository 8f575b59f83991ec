import { useEffect } from "preact/hooks";
import { address, hrefFor, navigate, type SeatProps } from "../shell/index.ts";
import { followJoin, type Seat } from "../sync/index.ts";
import { Button, Notice, toast, toastError } from "../ui/index.ts";

async function follow(seat: Seat, into: string): Promise<void> {
  const heir = await followJoin(seat, into);
  const [, , shown, ...screen] = address.value.pathname.split("/");
  if (shown !== seat.id) return;
  navigate(hrefFor(heir, screen.join("/")), { replace: true });
  toast("Two incidents were joined into this one, with all their entries.");
}

/** Follows a join once everything made here has been sent, so that no entry drops out of sight. */
export default function Joined({ seat }: SeatProps) {
  const into = seat.get("incident")?.joined_into;
  const unsent = seat.entries.value.some(({ state }) => state === "saved");
  useEffect(() => {
    if (into && !unsent) follow(seat, into).catch(toastError);
  }, [seat, into, unsent]);
  if (!into) return null;
  return (
    <Notice
      tone="warning"
      title="Joined to another incident"
      action={<Button onClick={() => follow(seat, into)}>Go there</Button>}
    >
      This picture is no longer updated. Your entries are sent on to the other.
    </Notice>
  );
}
