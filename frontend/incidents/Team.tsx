import "./incidents.css";
import { useState } from "preact/hooks";
import { type ScreenProps, type SeatProps, Sections } from "../shell/index.ts";
import type { Role, Row } from "../sync/index.ts";
import {
  Actions,
  Button,
  Card,
  Checkbox,
  Form,
  Item,
  List,
  ROLE_TITLES,
  roleTitles,
  Select,
  Sheet,
  toast,
  useForm,
  utc,
} from "../ui/index.ts";
import { InviteSheet, NewInvite, standing, stateOf } from "./Invite.tsx";
import { type Held, type InviteRow, type Invites, useInvites } from "./invites.ts";
import { attend } from "./listings.ts";

interface MembersProps extends SeatProps {
  invites: Invites;
  /** Shows an invite's code. */
  onShow: (key: string) => void;
}

interface RemovalProps extends MembersProps {
  member: Row<"member">;
  /** The one that they came by. */
  invite?: InviteRow;
  onClose: () => void;
}

function Removal({ seat, member, invite, invites, onShow, onClose }: RemovalProps) {
  const form = useForm(null, { replace: false });
  const open = invite?.listed && stateOf(invite.listed) === "open" ? invite.listed : undefined;
  const own = invites.all.some(({ listed }) => listed?.made_by === member.id && stateOf(listed) === "open");
  const remove = async ({ replace }: typeof form.values) => {
    // The code first, so that there is no moment in which they could join again.
    const fresh = replace && invite && open && (await invites.replace(invite, open));
    await seat.request(`members/${member.id}/`, { method: "DELETE" });
    onClose();
    if (fresh) onShow(fresh);
    toast(`${member.data.name} was removed`);
  };
  return (
    <Sheet title={`Remove ${member.data.name}`} onClose={onClose}>
      <Form form={form} submit="End their access" onSubmit={remove} danger inline>
        <p>
          Their access ends at once{own && ", and the invites that they made stop working"}. What they have
          sent stays in the log, but entries still on their phone cannot be sent unless they join again.
        </p>
        {open && (
          <Checkbox
            field={form.field("replace")}
            label="Replace the code that they used"
            hint="Otherwise they can join again with it. The others who used it stay in."
          />
        )}
      </Form>
    </Sheet>
  );
}

function Members(props: MembersProps) {
  const { seat, invites } = props;
  const [leaving, setLeaving] = useState<Row<"member">>();
  const members = [...seat.all("member")].sort((a, b) => a.data.name.localeCompare(b.data.name));
  const cameBy = new Map(
    invites.all.flatMap((invite) => invite.listed?.joined.map((id) => [id, invite] as const) ?? []),
  );
  const detail = ({ id, data }: Row<"member">) => {
    const invite = cameBy.get(id)?.listed;
    return [
      roleTitles(data.roles),
      data.place && seat.get("place", data.place)?.name,
      `since ${utc(data.since)}`,
      invite && `by ${invite.made_by_name}'s invite of ${utc(invite.made)}`,
    ]
      .filter(Boolean)
      .join(" · ");
  };
  return (
    <Card title={seat.has("smc", "watch", "accountability") ? `In this incident: ${members.length}` : "You"}>
      <List items={members} label="Members">
        {(member) => (
          <Item key={member.id} title={member.data.name} detail={detail(member)}>
            {seat.has("smc") && member.id !== seat.member && (
              <Button
                kind="quiet"
                aria-label={`Remove ${member.data.name}`}
                onClick={() => setLeaving(member)}
              >
                Remove
              </Button>
            )}
          </Item>
        )}
      </List>
      {leaving && (
        <Removal
          {...props}
          member={leaving}
          invite={cameBy.get(leaving.id)}
          onClose={() => setLeaving(undefined)}
        />
      )}
    </Card>
  );
}

/** As when a watch officer takes over as mission coordinator. */
function AnotherRole({ seat }: SeatProps) {
  const form = useForm(null, { role: null as Role | null });
  const roles = (seat.identity?.roles ?? []).filter((role) => !seat.has(role));
  if (!roles.length || !seat.identity?.organisation) return null;
  const take = async ({ role }: typeof form.values) => {
    if (!role) return;
    await attend(seat.member, seat.id, seat.row.value.title, role);
    toast(`You now have this role too: ${ROLE_TITLES[role]}`);
  };
  return (
    <Card>
      <Form form={form} submit="Take it on" onSubmit={take} inline>
        <Select
          field={form.field("role")}
          label="Another role for you"
          options={roles.map((value) => ({ value, label: ROLE_TITLES[value] }))}
          required
        />
      </Form>
    </Card>
  );
}

export default function Team({ seat }: ScreenProps) {
  const [sheet, setSheet] = useState<string>();
  const invites = useInvites(seat);
  const roles = seat.get("member", seat.member)?.may_invite ?? [];
  const current = invites.all.filter(({ listed }) => listed?.state !== "withdrawn");
  const shown = current.find(({ key }) => key === sheet);
  const keep = async (made: Held) => {
    await invites.keep(made);
    setSheet(made.id);
  };
  return (
    <>
      <div class="columns">
        <div class="stack">
          {current.length > 0 && (
            <Card title="Invites">
              <List items={current} label="Invites" pageSize={8}>
                {({ key, title, listed }) => (
                  <Item
                    key={key}
                    title={title}
                    detail={listed && `${listed.joined.length} joined · ${standing(listed)}`}
                    onOpen={() => setSheet(key)}
                  />
                )}
              </List>
            </Card>
          )}
          <Members seat={seat} invites={invites} onShow={setSheet} />
        </div>
        <div class="stack">
          <Sections slot="team" seat={seat} />
          <AnotherRole seat={seat} />
        </div>
      </div>
      {sheet === "new" && (
        <NewInvite seat={seat} roles={roles} onInvite={keep} onClose={() => setSheet(undefined)} />
      )}
      {shown && <InviteSheet seat={seat} invite={shown} invites={invites} onShow={setSheet} />}
      {roles.length > 0 && (
        <Actions>
          <Button kind="primary" icon="qr" onClick={() => setSheet("new")}>
            Invite a helper
          </Button>
        </Actions>
      )}
    </>
  );
}
