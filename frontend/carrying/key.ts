/** The key that seals a member's entries. An account's must be fetched while there is still a link. */

import { effect, untracked } from "@preact/signals";
import { unreachable } from "../sync/http.ts";
import { account, type Identity, recall, remember, requestAs, type Schemas } from "../sync/index.ts";
import { onWake } from "../sync/waking.ts";
import { keyOfPass } from "./sealing.ts";

const RETRY_MS = 30_000;
const stored = (member: string) => `parcel-key:${member}`;

export const keyOf = ({ id, token }: Identity): string | undefined =>
  token ? keyOfPass(token) : recall<string>(stored(id));

let fetchedFor: Identity | undefined;

/** Each sign-in has its own key, and each makes a new identity. */
async function fetchKey(): Promise<void> {
  const identity = account.value;
  if (!identity || identity.lapsed || identity === fetchedFor) return;
  fetchedFor = identity;
  try {
    const { key } = await requestAs<Schemas["ParcelKey"]>(identity.id, "me/parcel-key/");
    if (!/^[\da-f]{64}$/.test(key)) throw unreachable();
    remember(stored(identity.id), key);
  } catch {
    fetchedFor = undefined;
  }
}

effect(() => void (account.value && untracked(fetchKey)));
onWake(fetchKey);
setInterval(fetchKey, RETRY_MS);
