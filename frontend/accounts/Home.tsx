import { Frame, HomeSections, hrefFor } from "../shell/index.ts";
import { account, seats } from "../sync/index.ts";
import { Button, Item, List, roleTitles } from "../ui/index.ts";
import { signOut } from "./session.ts";

export default function Home() {
  const own = account.value;
  return (
    <Frame title="Incidents">
      {own && <HomeSections identity={own} />}
      <List
        items={seats.value.filter(({ identity }) => identity?.lapsed !== "signed_out")}
        label="On this device"
      >
        {(seat) => (
          <Item
            key={seat.key}
            title={seat.row.value.title}
            detail={roleTitles(seat.roles)}
            href={hrefFor(seat)}
          />
        )}
      </List>
      {own ? (
        <Button onClick={() => signOut(own)}>Sign out</Button>
      ) : (
        <a class="button" href="/sign-in">
          Sign in
        </a>
      )}
    </Frame>
  );
}
