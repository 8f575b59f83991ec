import "./deadlines.css";
import { computed, effect, untracked } from "@preact/signals";
import { useState } from "preact/hooks";
import { hrefFor, incidentOf, navigate } from "../shell/index.ts";
import { Button, Icon, Notice, plural, toast } from "../ui/index.ts";
import { openSheets } from "../ui/Sheet.tsx";
import { acknowledge, attend, called } from "./actions.ts";
import { PushOffer } from "./Notifications.tsx";
import { keepSubscribed } from "./push.ts";
import { keyOf, listening, onScreen, type Ringing, ringing, startListening } from "./ringing.ts";
import { allowSound, muted, ring } from "./sound.ts";

const REPEAT_MS = 10_000;

function startRinging(): void {
  const keys = computed(() => ringing.value.map(keyOf).join("\n"));
  let heard: string[] = [];
  effect(() => {
    const current = keys.value;
    const fresh = ringing.peek().find((alert) => !heard.includes(keyOf(alert)));
    heard = current.split("\n");
    if (!current) return;
    if (fresh) untracked(ring);
    // A sheet covers the banner.
    if (fresh && openSheets.peek().length) toast(`Alert: ${fresh.text}`);
    const timer = setInterval(ring, REPEAT_MS);
    return () => clearInterval(timer);
  });
}

// Once for the app's life: the banner itself is drawn afresh on every page.
allowSound();
startListening();
startRinging();
keepSubscribed();

function Banner({ alert }: { alert: Ringing }) {
  const { seat, incident, purpose, screen } = alert;
  const atDesk = seat.id !== incident;
  const about = atDesk ? seat.get("listing", incident) : incidentOf(seat);
  const notes = [
    seat !== onScreen.value && about?.title,
    alert.detail,
    alert.late && "Raised late",
    alert.escalated && "Nobody has answered",
    alert.local && seat.feed.link.value !== "live" && "By this device's clock",
    muted.value && "Tap anywhere for sound",
  ].filter(Boolean);
  const words = (
    <>
      <Icon name="bell" />
      <span>
        <strong>
          {about?.exercise && "EXERCISE: "}
          {alert.text}
        </strong>{" "}
        {notes.join(" · ")}
      </span>
    </>
  );
  const callBack = () => called(seat).then(() => navigate(hrefFor(seat, screen)));
  return (
    <div class="ringing" role="alert" data-purpose={purpose}>
      {atDesk ? (
        <div class="ringing-words">{words}</div>
      ) : (
        <a class="ringing-words" href={hrefFor(seat, screen)}>
          {words}
        </a>
      )}
      <div class="ringing-buttons">
        {atDesk ? (
          <Button kind="primary" onClick={() => attend(alert)}>
            Attend
          </Button>
        ) : (
          <Button kind={purpose === "callback" ? "plain" : "primary"} onClick={() => acknowledge(alert)}>
            I have seen this
          </Button>
        )}
        {!atDesk && purpose === "callback" && (
          <Button kind="primary" icon="phone" onClick={callBack}>
            Called
          </Button>
        )}
      </div>
    </div>
  );
}

export default function Alerts() {
  const [all, setAll] = useState(false);
  const alerts = ringing.value;
  const shown = alerts.slice(0, all ? undefined : 1);
  const rest = alerts.slice(shown.length);
  const stopped = listening.value.some(
    ({ feed }) => feed.link.value === "live" && feed.warnings.value.includes("clock_stopped"),
  );
  return (
    <>
      {shown.map((alert) => (
        <Banner key={keyOf(alert)} alert={alert} />
      ))}
      {rest.length > 0 && (
        <button type="button" class="ringing-more" onClick={() => setAll(true)}>
          {plural(rest.length, "more alert")}: {rest.map(({ text }) => text).join("; ")}
        </button>
      )}
      {stopped && (
        <Notice tone="danger" title="The server's clock has stopped">
          Only an open app will sound a deadline. Keep time by hand, and tell the administrator.
        </Notice>
      )}
      {!alerts.length && onScreen.value && <PushOffer seat={onScreen.value} />}
    </>
  );
}
