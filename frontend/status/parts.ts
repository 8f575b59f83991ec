import type { Schemas } from "../sync/types.ts";
import { number, plural, sentence, utc } from "../ui/index.ts";

type Status = Schemas["ServerStatus"];

interface Part {
  title: string;
  state: string;
  tone: "good" | "warning" | "danger";
  detail: string;
}

const WORKING = { state: "Working", tone: "good" } as const;

function clock({ clock: { running, last_tick, stuck }, redis }: Status): Part {
  const title = "Clock";
  const last = last_tick ? `Last tick ${utc(last_tick)}` : "It has never ticked";
  if (!running) {
    const mend = redis === null ? "Restart the server" : "Check Redis, ioer beat and ioer worker";
    return { title, state: "Stopped", tone: "danger", detail: `${last}. No alerts are raised. ${mend}.` };
  }
  if (!stuck) return { title, ...WORKING, detail: last };
  const detail = `It cannot raise the alerts of ${plural(stuck, "log")}. See the server's own log.`;
  return { title, state: "Stuck", tone: "danger", detail };
}

function deliveries({ undelivered }: Status): Part[] {
  const parts = undelivered
    .filter(({ waiting, failed }) => waiting || failed)
    .map(({ way, waiting, waiting_since, failed }): Part => {
      const details = [
        waiting_since && `${number(waiting)} waiting since ${utc(waiting_since)}`,
        failed && `${number(failed)} given up in the last 24 hours`,
      ];
      return {
        title: `${sentence(way)} alerts`,
        state: failed ? "Failed" : "Waiting",
        tone: failed ? "danger" : "warning",
        detail: details.filter(Boolean).join(". "),
      };
    });
  const none = { title: "Undelivered alerts", state: "None", detail: "By push, email or webhook" };
  return parts.length ? parts : [{ ...none, tone: "good" }];
}

export function partsOf(status: Status): Part[] {
  const parts: Part[] = [{ title: "Database", ...WORKING, detail: status.database }];
  if (status.redis) parts.push({ title: "Redis", ...WORKING, detail: "Carries news and the clock's ticks" });
  if (status.redis === false) {
    const detail = "Entries are still stored. Alerts wait until it is back.";
    parts.push({ title: "Redis", state: "Down", tone: "danger", detail });
  }
  if (status.secrets_differ) {
    const detail = "Give every machine the same IOER_SECRET.";
    parts.push({ title: "Secret", state: "Differs", tone: "warning", detail });
  }
  return [...parts, clock(status), ...deliveries(status)];
}
