/** What a device needs for field work. Each check asks the browser, and claims nothing that it cannot see. */

import { canPush, pushing, turnOn } from "../deadlines/push.ts";
import { ring } from "../deadlines/sound.ts";
import { identities } from "../sync/index.ts";
import { duration } from "../ui/index.ts";
import { installer } from "./installing.ts";

export interface Finding {
  state: "ready" | "wanting" | "untested";
  detail: string;
  remedies?: { label: string; run: () => unknown }[];
}

export interface Check {
  id: string;
  title: string;
  look: () => Promise<Finding>;
}

const ROOM_BYTES = 50 * 2 ** 20;
const CLOCK_SLACK_MS = 60_000;
const CLOCK_PATIENCE_MS = 15_000;

const ready = (detail: string): Finding => ({ state: "ready", detail });
const wanting = (detail: string, label?: string, run?: () => unknown): Finding => ({
  state: "wanting",
  detail,
  remedies: label && run ? [{ label, run }] : [],
});
const insecure = () => wanting("This needs a secure (HTTPS) address. Ask whoever runs the server.");

async function offline(): Promise<Finding> {
  if (!isSecureContext) return insecure();
  if (!navigator.serviceWorker) return wanting("This browser cannot keep the app. Leave private browsing.");
  const kept = (await navigator.serviceWorker.getRegistration())?.active;
  return kept ? ready("The whole app is on this device.") : wanting("Still downloading. Stay in signal.");
}

async function installed(): Promise<Finding> {
  if (matchMedia("(display-mode: standalone)").matches) return ready("It opens from the home screen.");
  if (!isSecureContext) return insecure();
  const offer = installer.peek();
  if (!offer) return wanting("In the browser's menu or Share button, choose Add to Home Screen.");
  return wanting("On the home screen it is quick to find, and its data is safer.", "Install", async () => {
    installer.value = undefined;
    await offer.prompt();
  });
}

let keepingRefused = false;

async function storage(): Promise<Finding> {
  if (!navigator.storage?.persist)
    return isSecureContext ? wanting("This browser may clear it.") : insecure();
  const { quota = Infinity, usage = 0 } = await navigator.storage.estimate();
  if (quota - usage < ROOM_BYTES) return wanting("Less than 50 MB is free. Delete some photos or apps.");
  if (await navigator.storage.persisted()) return ready("The browser will not clear unsent entries.");
  if (keepingRefused) return wanting("The browser said no. Install the app, which usually changes that.");
  return wanting("The browser may clear unsent entries if the device fills up.", "Keep it", async () => {
    keepingRefused = !(await navigator.storage.persist());
  });
}

async function notifications(): Promise<Finding> {
  if (!isSecureContext) return insecure();
  if (!canPush) return wanting("Alerts sound only while the app is open. On an iPhone, install it first.");
  if (Notification.permission === "denied") return wanting("Allow them in the browser's site settings.");
  if (pushing.peek()) return ready("Alerts reach you while the app is closed.");
  if (identities.peek().every(({ lapsed }) => lapsed)) return wanting("Sign in or join first.");
  return wanting("Alerts sound only while the app is open.", "Turn on", turnOn);
}

let heard: "asking" | boolean | undefined;

/** No browser can see a silent switch, so only the holder can tell. */
async function sound(): Promise<Finding> {
  const answer = (said: typeof heard) => () => {
    heard = said;
    if (said === "asking") ring();
  };
  if (heard === true) return ready("You heard the alarm.");
  if (heard === false) return wanting("Turn the volume up and silent mode off.", "Play", answer("asking"));
  if (!heard) {
    const remedies = [{ label: "Play", run: answer("asking") }];
    return { state: "untested", detail: "Play the alarm, to be sure that you would hear it.", remedies };
  }
  const remedies = [
    { label: "Yes", run: answer(true) },
    { label: "No", run: answer(false) },
  ];
  return { state: "untested", detail: "Did you hear the alarm?", remedies };
}

let opened: string | true | undefined;

async function camera(): Promise<Finding> {
  if (!navigator.mediaDevices?.getUserMedia) return insecure();
  const open = async () => {
    try {
      for (const track of (await navigator.mediaDevices.getUserMedia({ video: true })).getTracks())
        track.stop();
      opened = true;
    } catch (error) {
      opened =
        error instanceof DOMException && error.name === "NotAllowedError"
          ? "Allow it in the browser's site settings. Until then, type the code on a tag."
          : "No camera opened. Type the code on a tag instead.";
    }
  };
  if (opened === true) return ready("It can scan tags.");
  if (opened) return wanting(opened, "Try again", open);
  return { state: "untested", detail: "It is used to scan tags.", remedies: [{ label: "Test", run: open }] };
}

let clockAheadMs: number | undefined;

export async function compareClock(): Promise<void> {
  const abort = new AbortController();
  setTimeout(() => abort.abort(), CLOCK_PATIENCE_MS);
  const answer = await fetch("/api/v1/languages/", { cache: "no-store", signal: abort.signal }).catch(
    () => null,
  );
  // A captive portal has a date too.
  const ours = answer?.ok && answer.headers.get("Content-Type") === "application/json";
  const ahead = Date.now() - Date.parse((ours && answer.headers.get("Date")) || "");
  clockAheadMs = Number.isNaN(ahead) ? undefined : ahead;
}

async function clock(): Promise<Finding> {
  if (clockAheadMs === undefined) {
    const remedies = [{ label: "Try again", run: compareClock }];
    return { state: "untested", detail: "It can be compared only when there is a link.", remedies };
  }
  const error = duration(Math.abs(clockAheadMs));
  if (Math.abs(clockAheadMs) < CLOCK_SLACK_MS) return ready("It is within a minute of the server's.");
  const detail =
    clockAheadMs > 0
      ? `It is ${error} fast. Entries are corrected for that, but set it to automatic when nothing is unsent.`
      : `It is ${error} slow. Entries are corrected for that, but set it to automatic when nothing is unsent.`;
  return wanting(detail, "Try again", compareClock);
}

export const CHECKS: Check[] = [
  { id: "offline", title: "Works with no link", look: offline },
  { id: "installed", title: "Installed", look: installed },
  { id: "storage", title: "Storage kept", look: storage },
  { id: "notifications", title: "Notifications", look: notifications },
  { id: "sound", title: "Sound", look: sound },
  { id: "camera", title: "Camera", look: camera },
  { id: "clock", title: "Clock", look: clock },
];
