import { unreachable } from "../sync/http.ts";
import type { Records, Seat } from "../sync/index.ts";
import { sha256 } from "./sha256.ts";

/** A photo to draw. Its hash tells it from a captive portal's page, or one cut short. */
export async function fetchPhoto(seat: Seat, id: string, file: Records["attachment"]): Promise<ArrayBuffer> {
  const pass = seat.identity?.token;
  const bytes = await fetch(`/api/v1/${seat.log}/attachments/${id}/`, {
    headers: pass ? { Authorization: `Bearer ${pass}` } : { "X-IOER-Account": seat.member },
  })
    .then((response) => response.arrayBuffer())
    .catch(() => null);
  if (!bytes || sha256(new Uint8Array(bytes)) !== file.sha256) throw unreachable();
  return bytes;
}
