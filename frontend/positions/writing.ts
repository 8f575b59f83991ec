import { near, type Point, rangeAndBearing } from "./geodesy.ts";

/** Rounded before it is split, so that the minutes are never 60. */
function half(angle: number, digits: number, hemispheres: string, decimals: number): string {
  const steps = 60 * 10 ** decimals;
  const whole = Math.round(Math.abs(angle) * steps);
  const degrees = String(Math.floor(whole / steps)).padStart(digits, "0");
  const minutes = ((whole % steps) / 10 ** decimals).toFixed(decimals);
  return `${degrees}°${minutes.padStart(decimals ? 3 + decimals : 2, "0")}'${hemispheres[Number(angle < 0)]}`;
}

export const latitude = (lat: number, decimals = 3): string => half(lat, 2, "NS", decimals);
export const longitude = (lon: number, decimals = 3): string =>
  half(Math.abs(lon) <= 180 ? lon : near(lon, 0), 3, "EW", decimals);

/** 57°12.000'N 001°45.000'E, as the server writes it. */
export const written = ([lat, lon]: Point, decimals = 3): string =>
  `${latitude(lat, decimals)} ${longitude(lon, decimals)}`;

/** Undoes `written`, and reads nothing else: the rules for what people type are the server's. */
export function fromWritten(text: string): Point | undefined {
  const parts = /^([0-8]\d)°([0-5]\d\.\d+)'([NS]) (0\d\d|1[0-7]\d)°([0-5]\d\.\d+)'([EW])$/.exec(text);
  const angle = (at: number) =>
    (Number(parts?.[at]) + Number(parts?.[at + 1]) / 60) * (/[SW]/.test(parts?.[at + 2] ?? "") ? -1 : 1);
  return parts ? [angle(1), angle(4)] : undefined;
}

/** "12.4 NM, 045°T" */
export function rangeText(from: Point, to: Point): string {
  const { miles, bearing } = rangeAndBearing(from, to);
  if (miles < 0.005) return "0 NM";
  const range = miles.toFixed(miles < 1 ? 2 : miles < 100 ? 1 : 0);
  return `${range} NM, ${String(Math.round(bearing) % 360).padStart(3, "0")}°T`;
}
