import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError, type Seat } from "../sync/index.ts";
import { messageOf } from "../ui/index.ts";

export interface Reading<T> {
  /** The latest that came, which may be for an earlier path. */
  answer?: T;
  error?: string;
  waiting: boolean;
  again: () => void;
}

// A request that lasted this long was given up by the app, while the server went on working.
const GAVE_UP_MS = 40_000;

/** Reads a route under the seat's log. One request at a time, so a drag asks only for where it has got to. */
export function useReading<T>(seat: Seat, path: string | null): Reading<T> {
  const [state, setState] = useState<{ answer?: T; error?: string; for?: string }>({});
  const [round, setRound] = useState(0);
  const asking = useRef(false);
  const key = `${round} ${path}`;
  useEffect(() => {
    if (!path || asking.current || state.for === key) return;
    asking.current = true;
    const started = Date.now();
    const settle = (next: typeof state) => {
      asking.current = false;
      setState((old) => ({ answer: old.answer, ...next }));
    };
    seat.request<T>(path).then(
      (answer) => settle({ answer, for: key }),
      (error) => {
        const slow = error instanceof ApiError && !error.status && Date.now() - started > GAVE_UP_MS;
        settle(slow ? {} : { error: messageOf(error), for: key });
      },
    );
  }, [seat, path, key, state]);
  const waiting = state.for !== key;
  return { ...state, error: waiting ? undefined : state.error, waiting, again: () => setRound(round + 1) };
}
