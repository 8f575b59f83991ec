import "./accounts.css";
import { useEffect } from "preact/hooks";
import { Frame, HomeSections, hrefFor, SeatBadges } from "../shell/index.ts";
import {
  account,
  type Identity,
  identities,
  keepIdentity,
  type Me,
  recall,
  remember,
  requestAs,
  type Seat,
  seats,
  takeSeat,
} from "../sync/index.ts";
import { Button, Item, List, Notice, plural, roleTitles, toast, useFetch } from "../ui/index.ts";
import { type Demo, DemoRoles } from "./Demo.tsx";
import { signOut } from "./session.ts";

const PURPOSE =
  "One live picture of an offshore emergency, from the first call until the last person is accounted for.";

/** Remembered, so that the page is the same with no link. */
function useDemo(): Demo | undefined {
  const { answer, error } = useFetch<Demo>("demo/");
  useEffect(() => answer && remember("demo", answer), [answer]);
  return answer ?? recall<Demo>("demo") ?? (error && { demo: false });
}

/** A helper's own phone should not go home with the list of names on it. */
async function leave({ identity, member, log, row }: Seat): Promise<void> {
  if (!identity) return;
  await signOut(identity);
  toast("Its records are off this device", async () => {
    await keepIdentity(identity);
    await takeSeat(member, log, row.value.title, row.value.roles);
  });
}

function Passes() {
  const held = seats.value.filter(
    ({ identity, row }) =>
      identity?.guest && !identity.demo && identity.lapsed !== "signed_out" && !row.value.movedTo,
  );
  if (!held.length) return null;
  return (
    <section class="stack">
      <h2>Where you are helping</h2>
      <List items={held} label="Where you are helping">
        {(seat) => (
          <Item
            key={seat.key}
            title={seat.row.value.title}
            detail={
              <>
                {seat.identity?.name}, {roleTitles(seat.roles).toLowerCase()} <SeatBadges seat={seat} />
              </>
            }
            href={hrefFor(seat)}
          >
            {!seat.entries.value.some(({ state }) => state === "saved") && (
              <Button kind="quiet" onClick={() => leave(seat)}>
                Leave
              </Button>
            )}
          </Item>
        )}
      </List>
    </section>
  );
}

function SignedIn({ identity }: { identity: Identity }) {
  const { id, name, lapsed } = identity;
  // An administrator may have changed the account's roles since it signed in.
  useEffect(() => {
    requestAs<Me>(id, "me/").then(
      (me) => (me?.id === id && account.value?.id === id ? keepIdentity(me) : undefined),
      () => {},
    );
  }, [id]);
  const end = () => {
    const own = seats.value.filter(({ member }) => member === id).flatMap(({ entries }) => entries.value);
    const unsent = own.filter(({ state }) => state === "saved").length;
    if (unsent)
      throw new Error(`Wait for the link: ${plural(unsent, "entry has", "entries have")} not been sent.`);
    return signOut(identity);
  };
  return (
    <div class="signed-in">
      <span class="muted">Signed in as {name}</span>
      {!lapsed && (
        <span class="row">
          <a class="button quiet" href="/two-step">
            Two-step sign-in
          </a>
          <Button kind="quiet" onClick={end}>
            Sign out
          </Button>
        </span>
      )}
    </div>
  );
}

function WaysIn() {
  return (
    <div class="stack">
      <a class="button primary" href="/sign-in">
        Sign in
      </a>
      <a class="button" href="/join">
        Help with an invite
      </a>
    </div>
  );
}

export default function Home() {
  const demo = useDemo();
  const own = account.value;
  const playing = identities.value.find(({ id, lapsed }) => id === recall("demo-member") && !lapsed);
  return (
    <Frame title={demo?.demo ? "Try IOER" : own ? "Incidents" : "Welcome"} wide={demo?.demo}>
      {!own && <p class="purpose">{PURPOSE}</p>}
      {own?.lapsed && (
        <Notice
          tone="warning"
          title="Sign in again"
          action={
            <a class="button" href="/sign-in">
              Sign in
            </a>
          }
        >
          Until then this page is not updated, and what you record stays on this device.
        </Notice>
      )}
      {own && <HomeSections key={own.id} identity={own} />}
      <Passes />
      {demo?.demo && <DemoRoles {...demo} />}
      {demo?.demo && playing?.organisation && <HomeSections key={playing.id} identity={playing} />}
      <ul class="list">
        <Item title="This device" detail="Check that it is ready for field work" href="/device" />
      </ul>
      {own ? <SignedIn identity={own} /> : demo && !demo.demo && <WaysIn />}
      <p class="muted">
        In a real emergency, call the coastguard first. IOER adds to radio and telephone, and never replaces
        them.
      </p>
    </Frame>
  );
}
