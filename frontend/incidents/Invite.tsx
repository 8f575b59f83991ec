import { CopyButton, inFours } from "../accounts/secrets.tsx";
import type { SeatProps } from "../shell/index.ts";
import { now, type Role, type Schemas, type Seat, uuid } from "../sync/index.ts";
import {
  Button,
  Choice,
  Form,
  Notice,
  type Option,
  ROLE_TITLES,
  Select,
  Sheet,
  TextField,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";
import { QrCode } from "../ui/QrCode.tsx";
import { type Held, type InviteRow, type Invites, type Listed, titleOf } from "./invites.ts";

export type Invite = Held;

export const inviteTitle = ({ role, place }: Invite): string => titleOf(role, place);

const NEW = "new";
const KINDS: Option[] = [
  { value: "landing_site", label: "Landing site" },
  { value: "reception_centre", label: "Reception centre" },
  { value: "hospital", label: "Hospital" },
  { value: "receptor", label: "Another installation or ship" },
];
/** The roles that work at a place, and its likely kind. */
const POSTED: Partial<Record<Role, string>> = { landing: "landing_site", reception: "reception_centre" };

function placesOf(seat: Seat): Option[] {
  const unsent = seat.pending("place.added").map(({ data }) => [data.place, data.name] as const);
  const names = new Map([...seat.all("place").map(({ id, data }) => [id, data.name] as const), ...unsent]);
  return [...names].map(([value, label]) => ({ value, label }));
}

interface NewProps extends SeatProps {
  roles: Role[];
  onInvite: (invite: Held) => Promise<void>;
  onClose: () => void;
}

export function NewInvite({ seat, roles, onInvite, onClose }: NewProps) {
  const form = useForm("invite", {
    role: roles.length === 1 ? (roles[0] ?? null) : null,
    place: seat.place,
    name: "",
    kind: null as string | null,
  });
  const { role, place, name } = form.values;
  const kind = form.values.kind ?? (role && POSTED[role]) ?? null;
  const places = placesOf(seat);

  const issue = async () => {
    if (!role) return;
    const added = place === NEW && { place: uuid(), name: name.trim(), kind: kind ?? "" };
    const where = added
      ? { value: added.place, label: added.name }
      : places.find(({ value }) => value === place);
    // The invite first: it needs the link, and a second try must not add the place twice.
    const { id, code, url } = await seat.request<Schemas["IssuedInvite"]>("invites/", {
      body: { role, place: where?.value },
    });
    if (added) await seat.send("place.added", added, `Added ${added.name}`);
    await onInvite({ id, code, url, role, place: where?.label });
  };
  return (
    <Sheet title="Invite a helper" onClose={onClose}>
      <Form form={form} submit="Show QR code" onSubmit={issue}>
        <Select
          field={form.field("role")}
          label="Role"
          hint={
            role === "observer" || role === "relatives"
              ? "They see the title and the names of places and craft as typed. Check that these name nobody."
              : undefined
          }
          options={roles.map((value) => ({ value, label: ROLE_TITLES[value] }))}
          required
        />
        <Select
          field={form.field("place")}
          label="Place"
          none="No fixed place"
          options={[...places, { value: NEW, label: "A new place…" }]}
        />
        {place === NEW && (
          <>
            <TextField field={form.field("name")} label="Name of the place" maxLength={200} required />
            <Choice
              field={{ ...form.field("kind"), value: kind }}
              label="Kind of place"
              options={KINDS}
              required
            />
          </>
        )}
      </Form>
    </Sheet>
  );
}

function Code({ url, code }: Held) {
  const { origin, hostname } = new URL(url);
  return (
    <>
      {["localhost", "127.0.0.1", "[::1]"].includes(hostname) && (
        <Notice tone="warning">
          This address works only on this computer. For phones, start the server with <code>--lan</code>.
        </Notice>
      )}
      <QrCode text={url} label="QR code of the invite" />
      <p class="invite-code">
        Scan it with the phone's camera, or open{" "}
        <a href={url} target="_blank" rel="noreferrer">
          {origin}/join
        </a>{" "}
        and type
        <b>{inFours(code)}</b>
      </p>
      <p class="muted">Anyone who has this code can join, so show it only to your helpers.</p>
      <CopyButton text={url} what="link" />
    </>
  );
}

export function InviteCode({ invite, onClose }: { invite: Invite; onClose: () => void }) {
  return (
    <Sheet title={inviteTitle(invite)} onClose={onClose}>
      <Code {...invite} />
    </Sheet>
  );
}

/** It may run out while the screen is open. */
export const stateOf = ({ state, expires }: Listed): Listed["state"] =>
  state === "open" && Date.parse(expires) <= now.value ? "expired" : state;

export function standing(listed: Listed): string {
  const words = {
    open: `Works until ${utc(listed.expires)}`,
    expired: `Expired ${utc(listed.expires)}`,
    withdrawn: "Withdrawn",
    void: "Ended, since its maker may no longer invite",
  };
  return words[stateOf(listed)];
}

const DAY_MS = 86_400_000;

interface SheetProps extends SeatProps {
  invite: InviteRow;
  invites: Invites;
  /** Shows another invite, or none. */
  onShow: (key?: string) => void;
}

export function InviteSheet({ seat, invite, invites, onShow }: SheetProps) {
  const { held, listed } = invite;
  const state = listed ? stateOf(listed) : "open";
  const names = listed?.joined.flatMap((id) => seat.get("member", id)?.name ?? []) ?? [];
  const ending = listed && Date.parse(listed.expires) - now.value < 2 * DAY_MS;
  const withdraw = async () => {
    await invites.withdraw(invite);
    onShow();
    toast("Withdrawn. Those who joined stay.");
  };
  const replace = async (old: Listed) => {
    onShow(await invites.replace(invite, old));
    toast("The old code has stopped. Those who joined stay.");
  };
  return (
    <Sheet title={invite.title} onClose={() => onShow()}>
      {state === "open" && (held ? <Code {...held} /> : <p>Its code is only on the device that made it.</p>)}
      {listed && (
        <>
          <Notice tone={state === "open" ? "neutral" : "warning"} title={standing(listed)}>
            Made by {listed.made_by_name}.{names.length > 0 && ` Joined: ${names.sort().join(", ")}.`}
          </Notice>
          {ending && (state === "open" || state === "expired") && (
            <Button onClick={() => invites.extend(invite)}>Extend to 3 days from now</Button>
          )}
          <div class="row">
            <Button kind="quiet" onClick={() => replace(listed)}>
              Replace the code
            </Button>
            <Button kind="quiet" onClick={withdraw}>
              Withdraw
            </Button>
          </div>
        </>
      )}
    </Sheet>
  );
}
