import type { Identity } from "./db.ts";

/** `status` is 0 when our server was not heard: no link, a proxy's error page or a captive portal. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly reason?: string,
  ) {
    super(message);
  }
}

export const unreachable = (): ApiError =>
  new ApiError(0, "The server cannot be reached. Check the link and try again.");

export interface Call {
  as?: Pick<Identity, "id" | "token">;
  /** GET, or POST when there is a body. */
  method?: string;
  /** FormData, or anything else as JSON. */
  body?: unknown;
}

// A satellite link is slow rather than dead, so only silence ends a request, never its length.
const SILENCE_MS = 45_000;
const UPLOAD_MS = 600_000;

async function exchange(path: string, { as, method, body }: Call): Promise<[number, string]> {
  const file = body instanceof FormData;
  const headers: Record<string, string> = { Accept: "application/json" };
  if (as?.token) headers.Authorization = `Bearer ${as.token}`;
  else if (as) headers["X-IOER-Account"] = as.id;
  if (body !== undefined && !file) headers["Content-Type"] = "application/json";

  const abort = new AbortController();
  let timer = setTimeout(() => abort.abort(), file ? UPLOAD_MS : SILENCE_MS);
  try {
    const response = await fetch(`/api/v1/${path}`, {
      method: method ?? (body === undefined ? "GET" : "POST"),
      body: file ? body : JSON.stringify(body),
      headers,
      credentials: as?.token ? "omit" : "same-origin",
      cache: "no-store",
      redirect: "error",
      signal: abort.signal,
    });
    const reader = response.body?.getReader();
    const decoder = new TextDecoder();
    let text = "";
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      clearTimeout(timer);
      timer = setTimeout(() => abort.abort(), SILENCE_MS);
      text += decoder.decode(part.value, { stream: true });
    }
    return [response.status, text];
  } finally {
    clearTimeout(timer);
  }
}

/** Calls a route under /api/v1/. Throws an ApiError whose message can be shown as it is. */
export async function request<T>(path: string, call: Call = {}): Promise<T> {
  let status: number;
  let answer: { message?: string; reason?: string } | undefined;
  try {
    const [code, text] = await exchange(path, call);
    status = code;
    // A proxy says it with a page of its own.
    if (status === 413) answer = { message: "This is too large to send.", reason: "too_large" };
    else answer = status === 204 ? undefined : JSON.parse(text);
  } catch {
    throw unreachable();
  }
  if (status < 300) return answer as T;
  throw typeof answer?.message === "string"
    ? new ApiError(status, answer.message, answer.reason)
    : unreachable();
}
