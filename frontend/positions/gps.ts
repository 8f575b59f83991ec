import { written } from "./writing.ts";

const REFUSED = 1;

/** This device's own position, with how far out it may be in metres. Throws words fit to show. */
export function ownPosition(): Promise<{ text: string; metres: number }> {
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) =>
        resolve({ text: written([coords.latitude, coords.longitude]), metres: Math.ceil(coords.accuracy) }),
      ({ code }) => {
        const cause = code === REFUSED ? "may not give its position to this page" : "has no position yet";
        reject(new Error(`This device ${cause}. Type the position.`));
      },
      { enableHighAccuracy: true, timeout: 20_000, maximumAge: 5_000 },
    ),
  );
}

/** Browsers keep the position from pages served over plain HTTP. */
export const hasGps = (): boolean => isSecureContext && "geolocation" in navigator;
