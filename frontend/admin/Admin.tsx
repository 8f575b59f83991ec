import { Frame, pageUser } from "../shell/index.ts";
import { Lazy } from "../shell/Lazy.tsx";
import { adminPanels } from "../shell/registry.ts";
import { Icon, Item, List, Notice } from "../ui/index.ts";
import { adminHref } from "./links.ts";

export default function Admin({ rest }: { rest: string }) {
  const identity = pageUser.value;
  if (!identity?.admin || identity.lapsed) {
    return (
      <Frame title="Administration">
        <Notice
          action={
            <a class="button" href="/sign-in?next=/admin">
              Sign in
            </a>
          }
        >
          This page is for an administrator who is signed in.
        </Notice>
      </Frame>
    );
  }
  const [id, ...within] = rest.split("/");
  const panel = adminPanels.find((each) => each.id === id);
  if (!panel) {
    return (
      <Frame title="Administration">
        <List items={adminPanels} label="Administration">
          {(each) => (
            <Item key={each.id} title={each.title} detail={each.detail} href={adminHref(identity, each.id)} />
          )}
        </List>
      </Frame>
    );
  }
  return (
    <Frame title={panel.title}>
      <div class="row">
        <a class="button quiet" href={adminHref(identity)}>
          <Icon name="back" />
          Administration
        </a>
      </div>
      <Lazy key={panel} load={panel.load} props={{ identity, rest: within.join("/") }} />
    </Frame>
  );
}
