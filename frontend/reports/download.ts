import { ApiError, unreachable } from "../sync/http.ts";
import type { Seat } from "../sync/index.ts";
import { saveFile } from "../ui/saveFile.ts";

/** Saves a file from a route under the incident. A plain link could not carry a guest's pass. */
export async function download(seat: Seat, path: string, method = "GET"): Promise<void> {
  const token = seat.identity?.token;
  const response = await fetch(`/api/v1/${seat.log}/${path}`, {
    method,
    headers: token ? { Authorization: `Bearer ${token}` } : { "X-IOER-Account": seat.member },
    credentials: token ? "omit" : "same-origin",
    cache: "no-store",
    redirect: "error",
  }).catch(() => null);
  // A captive portal answers 200 too, but names no file.
  const name = response?.headers.get("Content-Disposition")?.match(/filename="(.+)"/)?.[1];
  const file = response?.ok && name && (await response.blob().catch(() => null));
  if (!file) {
    const problem = await response?.json().catch(() => null);
    throw typeof problem?.message === "string"
      ? new ApiError(response?.status ?? 0, problem.message)
      : unreachable();
  }
  saveFile(file, name);
}
