export { Frame } from "./Frame.tsx";
export type * from "./feature.ts";
export { incidentOf } from "./incident.ts";
export { HomeSections, Sections } from "./Lazy.tsx";
export { describe, SeatBadges } from "./Outbox.tsx";
export { address, hrefFor, navigate, pageUser } from "./router.ts";
export { LinkState, PictureAge } from "./Strip.tsx";
