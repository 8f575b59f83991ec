import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { requestAs } from "../sync/index.ts";
import { messageOf } from "../ui/index.ts";

export interface Answer<T> {
  answer?: T;
  /** Why the latest reading failed, fit to show. The answer before it is kept. */
  error?: string;
  reload: () => Promise<void>;
}

/** Reads a route under /api/v1/ in a member's name. It needs the link, and stores nothing on the device. */
export function useAnswer<T>(member: string, path: string): Answer<T> {
  const key = `${member}/${path}`;
  const [state, setState] = useState<{ key?: string; answer?: T; error?: string }>({});
  const latest = useRef(0);
  const reload = useCallback(async () => {
    const asked = ++latest.current;
    try {
      const answer = await requestAs<T>(member, path);
      if (asked === latest.current) setState({ key, answer });
    } catch (error) {
      if (asked !== latest.current) return;
      setState((old) => ({ ...(old.key === key && old), key, error: messageOf(error) }));
    }
  }, [member, path, key]);
  useEffect(() => void reload(), [reload]);
  return { ...(state.key === key && state), reload };
}
