import "./incidents.css";
import { useState } from "preact/hooks";
import { type ScreenProps, type SeatProps, Sections } from "../shell/index.ts";
import { type Role, type Row, recall, remember } from "../sync/index.ts";
import {
  Actions,
  Button,
  Card,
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
import { type Invite, InviteCode, inviteTitle, NewInvite } from "./Invite.tsx";
import { attend } from "./listings.ts";

function Members({ seat }: SeatProps) {
  const [leaving, setLeaving] = useState<Row<"member">>();
  const members = [...seat.all("member")].sort((a, b) => a.data.name.localeCompare(b.data.name));
  const remove = async ({ id, data }: Row<"member">) => {
    await seat.request(`members/${id}/`, { method: "DELETE" });
    setLeaving(undefined);
    toast(`${data.name} was removed`);
  };
  const detail = ({ data }: Row<"member">) =>
    [roleTitles(data.roles), data.place && seat.get("place", data.place)?.name, `since ${utc(data.since)}`]
      .filter(Boolean)
      .join(" · ");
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
        <Sheet title={`Remove ${leaving.data.name}`} onClose={() => setLeaving(undefined)}>
          <p>
            Their access ends at once. What they have sent stays in the log, but entries still on their phone
            cannot be sent unless they join again.
          </p>
          <Button kind="danger" onClick={() => remove(leaving)}>
            End their access
          </Button>
        </Sheet>
      )}
    </Card>
  );
}

/** As when a watch officer takes over as mission coordinator. */
function AnotherRole({ seat }: SeatProps) {
  const form = useForm(null, { role: null as Role | null });
  const roles = (seat.identity?.roles ?? []).filter((role) => !seat.has(role));
  if (!roles.length || !seat.identity?.organisation) return null;
  const take = ({ role }: typeof form.values) =>
    role && attend(seat.member, seat.id, seat.row.value.title, role);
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
  const [sheet, setSheet] = useState<Invite | "new">();
  // The server keeps only a digest of each code, so showing one again is this device's job.
  const key = `seat:${seat.key}:invites`;
  const invites = recall<Invite[]>(key) ?? [];
  const roles = seat.get("member", seat.member)?.may_invite ?? [];
  const keep = (invite: Invite) => {
    remember(key, [invite, ...invites.filter((other) => inviteTitle(other) !== inviteTitle(invite))]);
    setSheet(invite);
  };
  const close = () => setSheet(undefined);
  return (
    <>
      <div class="columns">
        <div class="stack">
          {invites.length > 0 && (
            <Card title="Your invites">
              <List items={invites} label="Your invites">
                {(invite) => (
                  <Item key={invite.code} title={inviteTitle(invite)} onOpen={() => setSheet(invite)} />
                )}
              </List>
            </Card>
          )}
          <Members seat={seat} />
        </div>
        <div class="stack">
          <Sections slot="team" seat={seat} />
          <AnotherRole seat={seat} />
        </div>
      </div>
      {sheet === "new" && <NewInvite seat={seat} roles={roles} onInvite={keep} onClose={close} />}
      {sheet && sheet !== "new" && <InviteCode invite={sheet} onClose={close} />}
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
