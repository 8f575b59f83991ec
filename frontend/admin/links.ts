import type { Identity } from "../sync/index.ts";

/** The administration page, or a panel of it such as "people". */
export const adminHref = ({ id, token }: Identity, panel = ""): string =>
  `/admin${panel && `/${panel}`}${token ? `?as=${id}` : ""}`;
