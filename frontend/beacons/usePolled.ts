import { useEffect, useState } from "preact/hooks";
import type { Seat } from "../sync/index.ts";

const REFRESH_MS = 15_000;

/** A route's answer, kept fresh. With no link the last one stays. A new `about` drops it, and none asks nothing. */
export function usePolled<T>(seat: Seat | undefined, path: string, about: unknown): T | undefined {
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    setAnswer(undefined);
    if (!seat || !about) return undefined;
    let wanted = true;
    const ask = () =>
      seat.request<T>(path).then(
        (latest) => wanted && setAnswer(latest),
        () => {},
      );
    void ask();
    const timer = setInterval(ask, REFRESH_MS);
    return () => {
      wanted = false;
      clearInterval(timer);
    };
  }, [seat, path, about]);
  return answer;
}
