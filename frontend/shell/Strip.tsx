import { type Seat, serverTime } from "../sync/index.ts";
import { Badge, Icon, number, PhaseBadge, Since } from "../ui/index.ts";
import { palette, switchPalette } from "../ui/palette.ts";
import { SkipLink } from "./focus.tsx";
import { incidentOf } from "./incident.ts";
import { Sections } from "./Lazy.tsx";

const LINK_WORDS = { connecting: "Connecting", live: "Live", cut_off: "Cut off", refused: "No access" };

export function LinkState({ seat }: { seat: Seat }) {
  // An incident that was opened here is unknown to the server until its first upload.
  const opening =
    seat.feed.link.value === "refused" &&
    !seat.identity?.lapsed &&
    seat.pending("incident.opened").length > 0;
  const link = opening ? "connecting" : seat.feed.link.value;
  return (
    <b class="link-state" data-link={link}>
      {LINK_WORDS[link]}
    </b>
  );
}

/** How stale the records are, whenever they are not live. */
export function PictureAge({ seat }: { seat: Seat }) {
  const heard = seat.feed.link.value !== "live" && seat.feed.heardAt.value;
  if (!heard) return null;
  return (
    <span class="picture-age">
      picture <Since at={serverTime(heard)} /> old
    </span>
  );
}

export function PaletteButton() {
  const day = palette.value === "day";
  return (
    <button
      type="button"
      class="strip-button"
      aria-label={day ? "Night colours" : "Day colours"}
      onClick={switchPalette}
    >
      <Icon name={day ? "moon" : "sun"} />
    </button>
  );
}

export function Strip({ seat, openOutbox }: { seat: Seat; openOutbox: () => void }) {
  const incident = incidentOf(seat);
  const known = seat.get("incident") || seat.pending("incident.opened").length > 0;
  const unsent = seat.entries.value.filter(({ state }) => state === "saved").length;
  return (
    <header class="strip" data-phase={incident.outcome ? undefined : incident.phase}>
      <SkipLink />
      <a class="strip-button" href="/" aria-label="All incidents">
        <Icon name="home" />
      </a>
      <div class="strip-name">
        <b>{incident.title}</b>{" "}
        {known && !incident.consultation && (
          <small class={incident.number ? "" : "waiting"}>{incident.number ?? "Not yet acknowledged"}</small>
        )}
      </div>
      <div class="strip-items">
        {incident.exercise && <span class="badge exercise">EXERCISE</span>}
        {incident.outcome ? <Badge>Closed</Badge> : known && <PhaseBadge phase={incident.phase} />}
        <Sections slot="strip" seat={seat} />
        <PictureAge seat={seat} />
      </div>
      <button type="button" class="strip-button strip-link" onClick={openOutbox}>
        <span class="unseen">Outbox: </span>
        <LinkState seat={seat} />{" "}
        {unsent > 0 && (
          <span class="badge alert" data-unsent={unsent}>
            {number(unsent)} unsent
          </span>
        )}
      </button>
      <PaletteButton />
    </header>
  );
}
