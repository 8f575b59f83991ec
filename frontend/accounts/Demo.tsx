import { useState } from "preact/hooks";
import { hrefFor, navigate } from "../shell/index.ts";
import {
  ApiError,
  identities,
  type Me,
  type Pass,
  type Role,
  recall,
  remember,
  request,
  type Schemas,
  type Seat,
  seats,
} from "../sync/index.ts";
import { Badge, Button, Icon, type IconName, ROLE_TITLES, toast, toastError } from "../ui/index.ts";
import { seatWith, signOut } from "./session.ts";

export type Demo = Schemas["Demo"];

// The server lists the roles of the main path first.
const MAIN_ROLES = 6;

const ICONS: Partial<Record<Role, IconName>> = {
  smc: "picture",
  watch: "bell",
  oim_liaison: "phone",
  osc: "flag",
  aco: "helicopter",
  dispatcher: "helicopter",
  doctor: "medical",
  medic: "medical",
  unit: "boat",
  landing: "place",
  escort: "bus",
  reception: "search",
  accountability: "list",
  relatives: "people",
  observer: "log",
};

async function seatFor(role: Role, title: string): Promise<Seat> {
  const earlier = identities.value.filter(({ demo, lapsed }) => demo === role && lapsed !== "signed_out");
  try {
    const pass = await request<Pass>("demo/", { body: { role } });
    const me = await request<Me>("me/", { as: { id: pass.member, token: pass.token } });
    // A demo that was started afresh has other people.
    for (const old of earlier.filter(({ id }) => id !== me.id)) await signOut(old);
    return await seatWith(pass, { ...me, demo: role }, title, role);
  } catch (error) {
    const held = seats.value.filter(({ member }) => member === earlier[0]?.id).at(-1);
    if (held && error instanceof ApiError && !error.status) return held;
    throw error;
  }
}

export function DemoRoles({ title = "", roles = [] }: Demo) {
  const [all, setAll] = useState(false);
  const shown = all ? roles : roles.slice(0, MAIN_ROLES);
  const enter = async (role: Role) => {
    const seat = await seatFor(role, title);
    if (!recall("demo-member")) toast("The home button changes role.");
    remember("demo-member", seat.member);
    navigate(hrefFor(seat));
  };
  return (
    <section class="stack demo" aria-labelledby="demo-title">
      <div class="demo-head">
        <p>
          <Badge tone="exercise">EXERCISE</Badge> Made up, and under way
        </p>
        <h2 id="demo-title">{title}</h2>
        <p>Choose a role. Open another in a second window, and each sees the other's work at once.</p>
      </div>
      <ul class="demo-roles" aria-label="Roles">
        {shown.map((part) => (
          <li key={part.role}>
            <button type="button" data-role={part.role} onClick={() => enter(part.role).catch(toastError)}>
              <Icon name={ICONS[part.role] ?? "person"} />
              <span>
                <b>{ROLE_TITLES[part.role]}</b> <small>{part.does}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {shown.length < roles.length && <Button onClick={() => setAll(true)}>All {roles.length} roles</Button>}
    </section>
  );
}
