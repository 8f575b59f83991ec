/** Coming onto this device, and leaving it. */

import {
  deskOf,
  type Identity,
  identities,
  incidentLog,
  keepIdentity,
  leaveSeat,
  type Me,
  type Pass,
  type Role,
  request,
  type Seat,
  seats,
  takeSeat,
} from "../sync/index.ts";

export async function seatWith(pass: Pass, me: Identity, title: string, role: Role): Promise<Seat> {
  await keepIdentity({ ...me, token: pass.token });
  return takeSeat(pass.member, incidentLog(pass.incident), title, [role]);
}

async function forget(identity: Identity): Promise<void> {
  await keepIdentity({ ...identity, lapsed: "signed_out" });
  for (const seat of seats.value.filter(({ member }) => member === identity.id)) await leaveSeat(seat);
  const desk = deskOf(identity);
  if (desk) await leaveSeat(desk);
}

/** A browser holds one cookie, so whoever was signed in before no longer is. */
export async function signedIn(me: Me): Promise<void> {
  for (const other of identities.value) {
    if (!other.token && other.id !== me.id && other.lapsed !== "signed_out") await forget(other);
  }
  await keepIdentity(me);
}

/** Unsent entries stay, and go when the same account signs in again. */
export async function signOut(identity: Identity): Promise<void> {
  if (!identity.token) await request("session/", { method: "DELETE" });
  await forget(identity);
}
