import type { SeatProps } from "../shell/index.ts";
import { type Role, type Schemas, type Seat, uuid } from "../sync/index.ts";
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
} from "../ui/index.ts";
import { QrCode } from "../ui/QrCode.tsx";

export interface Invite extends Omit<Schemas["IssuedInvite"], "id"> {
  role: Role;
  place?: string;
}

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

export const inviteTitle = ({ role, place }: Invite): string =>
  ROLE_TITLES[role] + (place ? ` at ${place}` : "");

interface NewProps extends SeatProps {
  roles: Role[];
  onInvite: (invite: Invite) => void;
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
    const { code, url } = await seat.request<Schemas["IssuedInvite"]>("invites/", {
      body: { role, place: where?.value },
    });
    if (added) await seat.send("place.added", added, `Added ${added.name}`);
    onInvite({ code, url, role, place: where?.label });
  };
  return (
    <Sheet title="Invite a helper" onClose={onClose}>
      <Form form={form} submit="Show QR code" onSubmit={issue}>
        <Select
          field={form.field("role")}
          label="Role"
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

export function InviteCode({ invite, onClose }: { invite: Invite; onClose: () => void }) {
  const { origin, hostname } = new URL(invite.url);
  const copy = () => navigator.clipboard.writeText(invite.url).then(() => toast("Link copied"));
  return (
    <Sheet title={inviteTitle(invite)} onClose={onClose}>
      {["localhost", "127.0.0.1", "[::1]"].includes(hostname) && (
        <Notice tone="warning">
          This address works only on this computer. For phones, start the server with <code>--lan</code>.
        </Notice>
      )}
      <QrCode text={invite.url} label="QR code of the invite" />
      <p class="invite-code">
        Scan it with the phone's camera, or open{" "}
        <a href={invite.url} target="_blank" rel="noreferrer">
          {origin}/join
        </a>{" "}
        and type
        <b>{invite.code.replace(/.{4}(?!$)/g, "$& ")}</b>
      </p>
      <p class="muted">Anyone who has this code can join, so show it only to your helpers.</p>
      {navigator.clipboard && <Button onClick={copy}>Copy link</Button>}
    </Sheet>
  );
}
