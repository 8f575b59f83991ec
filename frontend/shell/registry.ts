import type { Role, Seat } from "../sync/index.ts";
import type { Feature, Screen, Section } from "./feature.ts";

const features = Object.values(
  import.meta.glob<Feature>("../*/screens.ts", { eager: true, import: "default" }),
);
const byOrder = (a: { order: number }, b: { order: number }) => a.order - b.order;

const screens = features.flatMap((feature) => feature.screens ?? []);
const sections = features.flatMap((feature) => feature.sections ?? []).sort(byOrder);
export const homeSections = features.flatMap((feature) => feature.home ?? []).sort(byOrder);
export const everywhere = features.flatMap((feature) => feature.everywhere ?? []);
export const adminPanels = features.flatMap((feature) => feature.admin ?? []).sort(byOrder);
export const pages = features.flatMap((feature) => feature.pages ?? []);

export const placeFor = (seat: Seat, { roles }: Screen): number =>
  Math.min(...seat.roles.map((role) => roles[role] ?? roles.everyone ?? Infinity));

export function screensFor(seat: Seat): Screen[] {
  return screens
    .map((screen) => ({ screen, order: placeFor(seat, screen) }))
    .filter(({ screen, order }) => order < Infinity && (screen.when?.(seat) ?? true))
    .sort(byOrder)
    .map(({ screen }) => screen);
}

/** Where the role lands, unless the incident's records say otherwise. */
export function likelyScreenFor(role: Role): Screen | undefined {
  const place = ({ roles }: Screen) => roles[role] ?? roles.everyone ?? Number.MAX_SAFE_INTEGER;
  return screens.filter(({ when }) => !when).sort((a, b) => place(a) - place(b))[0];
}

export const sectionsFor = (seat: Seat): Section[] =>
  sections.filter(({ roles, when }) => (!roles || seat.has(...roles)) && (when?.(seat) ?? true));
