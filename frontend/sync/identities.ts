import { computed, signal } from "@preact/signals";
import { type Identity, ifPossible } from "./db.ts";
import { ApiError, type Call, request } from "./http.ts";
import { hearTabs, tellTabs } from "./tabs.ts";

/** Everyone who has worked on this device. */
export const identities = signal<Identity[]>([]);

/** The account whose cookie this browser holds. It stays usable offline after its session expires. */
export const account = computed(() =>
  identities.value.find((identity) => !identity.token && identity.lapsed !== "signed_out"),
);

export const identityOf = (id: string): Identity | undefined =>
  identities.value.find((identity) => identity.id === id);

export async function loadIdentities(): Promise<void> {
  identities.value = (await ifPossible((db) => db.getAll("identities"))) ?? identities.value;
}
hearTabs("identities", loadIdentities);

export async function keepIdentity(identity: Identity): Promise<void> {
  identities.value = [...identities.value.filter(({ id }) => id !== identity.id), identity];
  await ifPossible((db) => db.put("identities", identity));
  tellTabs("identities", null);
}

/** A request in a member's name, which notes when the server no longer takes their credentials. */
export async function requestAs<T>(member: string, path: string, call: Call = {}): Promise<T> {
  const identity = identityOf(member);
  if (!identity || identity.lapsed === "signed_out") throw new ApiError(401, "Sign in first.");
  // An answer to older credentials says nothing about those given since.
  const unchanged = () => identityOf(member) === identity;
  try {
    return await request<T>(path, { ...call, as: identity });
  } catch (error) {
    if (error instanceof ApiError && error.status === 401 && !identity.lapsed && unchanged()) {
      await keepIdentity({ ...identity, lapsed: error.reason === "removed" ? "removed" : "expired" });
    }
    throw error;
  }
}
