import { useEffect, useState } from "preact/hooks";
import { ApiError, request } from "../sync/http.ts";
import { retryDelay } from "../sync/waking.ts";

/** Reads a public route, and keeps trying while the server cannot be reached. */
export function useFetch<T>(path: string): { answer?: T; error?: ApiError } {
  const [state, setState] = useState<{ path?: string; answer?: T; error?: ApiError }>({});
  useEffect(() => {
    let wanted = true;
    const ask = async (failures: number) => {
      if (!wanted) return;
      try {
        const answer = await request<T>(path);
        if (wanted) setState({ path, answer });
      } catch (error) {
        if (!(error instanceof ApiError && wanted)) return;
        setState({ path, error });
        if (!error.status || error.status >= 500) setTimeout(ask, retryDelay(failures), failures + 1);
      }
    };
    void ask(0);
    return () => {
      wanted = false;
    };
  }, [path]);
  return state.path === path ? state : {};
}
