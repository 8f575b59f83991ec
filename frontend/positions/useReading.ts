import { useEffect, useState } from "preact/hooks";
import { ApiError, identities, requestAs, type Schemas } from "../sync/index.ts";
import { retryDelay } from "../sync/waking.ts";

export type Reading =
  | { state: "read"; position: Schemas["Located"] }
  | { state: "questioned"; message: string }
  | { state: "unchecked" };

const TYPING_PAUSE_MS = 500;

async function ask(text: string): Promise<Reading> {
  const member = identities.value.filter(({ lapsed }) => !lapsed).at(-1)?.id ?? "";
  try {
    return { state: "read", position: await requestAs(member, `position/?${new URLSearchParams({ text })}`) };
  } catch (error) {
    const questioned = error instanceof ApiError && error.status === 400;
    return questioned ? { state: "questioned", message: error.message } : { state: "unchecked" };
  }
}

/** The server's reading of exactly this text, or nothing while it is awaited. */
export function useReading(text: string): Reading | undefined {
  const [answer, setAnswer] = useState<{ text: string; reading: Reading }>();
  useEffect(() => {
    if (!text) return;
    let wanted = true;
    const read = async (failures: number) => {
      const reading = await ask(text);
      if (!wanted) return;
      setAnswer({ text, reading });
      if (reading.state === "unchecked") timer = setTimeout(() => read(failures + 1), retryDelay(failures));
    };
    let timer = setTimeout(() => read(0), TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text]);
  return answer?.text === text ? answer.reading : undefined;
}
