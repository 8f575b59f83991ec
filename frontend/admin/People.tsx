import { useState } from "preact/hooks";
import type { PanelProps } from "../shell/index.ts";
import type { Schemas } from "../sync/index.ts";
import { Actions, Button, Item, List, roleTitles, TextField } from "../ui/index.ts";
import { NewPerson, PasswordLink, Person, type Staff, Standing } from "./Person.tsx";
import { Unread } from "./Unread.tsx";
import { useAnswer } from "./useAnswer.ts";

const FEW = 8;

export default function People({ identity }: PanelProps) {
  const staff = useAnswer<Schemas["StaffAccounts"]>(identity.id, "admin/accounts/");
  const employers = useAnswer<Schemas["Organisations"]>(identity.id, "admin/organisations/");
  const [open, setOpen] = useState<string>();
  const [link, setLink] = useState<{ name: string; url: string }>();
  const [query, setQuery] = useState("");
  const all = staff.answer?.accounts ?? [];
  const organisations = employers.answer?.organisations ?? [];
  const employerOf = (person: Staff) => organisations.find(({ id }) => id === person.organisation);
  const detail = (person: Staff) =>
    [employerOf(person)?.name, person.admin ? "Administrator" : roleTitles(person.roles)].join(" · ");
  // Someone who is locked out may be on the telephone now.
  const shown = all
    .filter((each) => `${each.name} ${detail(each)}`.toLowerCase().includes(query.trim().toLowerCase()))
    .sort((a, b) => Number(b.active) - Number(a.active) || Number(b.locked) - Number(a.locked));
  const person = all.find(({ id }) => id === open);
  const shared = {
    admin: identity.id,
    onClose: () => setOpen(undefined),
    onLink(name: string, url: string) {
      setOpen(undefined);
      setLink({ name, url });
      void staff.reload();
    },
  };
  return (
    <>
      <Unread from={[staff, employers]} />
      {all.length > FEW && <TextField field={{ name: "find", value: query, set: setQuery }} label="Find" />}
      <List items={shown} label="People" empty={query && "Nobody matches."}>
        {(each) => (
          <Item
            key={each.id}
            title={each.name}
            detail={
              <>
                {detail(each)} <Standing person={each} />
              </>
            }
            onOpen={() => setOpen(each.id)}
          />
        )}
      </List>
      {open === "new" && <NewPerson {...shared} organisations={organisations} />}
      {person && <Person {...shared} person={person} employer={employerOf(person)} onChange={staff.reload} />}
      {link && <PasswordLink {...link} onClose={() => setLink(undefined)} />}
      <Actions>
        <Button kind="primary" icon="plus" onClick={() => setOpen("new")}>
          Add a person
        </Button>
      </Actions>
    </>
  );
}
