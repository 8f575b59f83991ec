/** The server lists invites but keeps only a digest of each code, so showing one again is this device's job. */

import { useEffect } from "preact/hooks";
import { useAnswer } from "../admin/useAnswer.ts";
import { type Role, recall, remember, type Schemas, type Seat } from "../sync/index.ts";
import { ROLE_TITLES } from "../ui/index.ts";

export type Listed = Schemas["Invites"]["invites"][number];

/** Phones hold these across releases. The first release kept no id. */
export interface Held {
  id?: string;
  code: string;
  url: string;
  role: Role;
  /** Its name. */
  place?: string;
}

export interface InviteRow {
  key: string;
  title: string;
  held?: Held;
  /** Missing with no link. */
  listed?: Listed;
}

export const titleOf = (role: Role, place?: string): string =>
  ROLE_TITLES[role] + (place ? ` at ${place}` : "");

export function useInvites(seat: Seat) {
  const { answer, reload } = useAnswer<Schemas["Invites"]>(seat.member, `${seat.log}/invites/`);
  const [members, live] = [seat.all("member"), seat.feed.link.value === "live"];
  useEffect(() => void (live && reload()), [members, live, reload]);

  const key = `seat:${seat.key}:invites`;
  const stored = () => recall<Held[]>(key) ?? [];
  const unmatched = new Set(stored());
  const known = (answer?.invites ?? []).map((listed): InviteRow => {
    const place = listed.place ? seat.get("place", listed.place)?.name : undefined;
    const same = (each: Held) =>
      each.id
        ? each.id === listed.id
        : listed.made_by === seat.member && each.role === listed.role && each.place === place;
    const held = [...unmatched].find(same);
    if (held) unmatched.delete(held);
    return { key: listed.id, title: titleOf(listed.role, place ?? held?.place), held, listed };
  });
  const others = [...unmatched].map(
    (held): InviteRow => ({ key: held.id ?? held.code, title: titleOf(held.role, held.place), held }),
  );

  const keep = async (held: Held) => {
    remember(key, [held, ...stored()]);
    await reload();
  };
  const forget = ({ held }: InviteRow) =>
    remember(
      key,
      stored().filter(({ code }) => code !== held?.code),
    );
  const route = ({ key }: InviteRow) => `invites/${key}/`;
  return {
    all: [...others, ...known],
    keep,
    async extend(invite: InviteRow) {
      await seat.request(route(invite), { method: "PUT", body: {} });
      await reload();
    },
    async withdraw(invite: InviteRow) {
      await seat.request(route(invite), { method: "DELETE" });
      forget(invite);
      await reload();
    },
    /** Gives the new invite's key. */
    async replace(invite: InviteRow, { role, place }: Listed): Promise<string> {
      const made = await seat.request<Schemas["IssuedInvite"]>(`${route(invite)}replacement/`, {
        method: "POST",
      });
      forget(invite);
      await keep({ ...made, role, place: place ? seat.get("place", place)?.name : undefined });
      return made.id;
    },
  };
}

export type Invites = ReturnType<typeof useInvites>;
