export { isStale, matching, type Registered, useRegister } from "./entries.ts";
export { type RegisterKind, UNIT_KINDS, type UnitKind } from "./kinds.ts";
export { placeFrom } from "./uses.ts";
