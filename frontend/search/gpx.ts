/** Made on the device, so that a crew can load its plotter with no link. */

import type { Records } from "../sync/index.ts";
import { saveFile } from "../ui/saveFile.ts";

type Route = Pick<Records["search_assignment"], "letter" | "name" | "object" | "datum_at"> & {
  start: Waypoint;
  legs: Waypoint[];
};
type Waypoint = { lat: number; lon: number };

const escaped = (text: string) =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function gpx({ letter, name, object, datum_at, start, legs }: Route, exercise: boolean): string {
  const points = [start, ...legs].map(({ lat, lon }, n) => {
    // GPX's longitudes stop short of 180° east.
    const where = `lat="${lat.toFixed(6)}" lon="${(lon >= 180 ? -180 : lon).toFixed(6)}"`;
    return `    <rtept ${where}><name>${letter}${String(n).padStart(3, "0")}</name></rtept>`;
  });
  const about = `${object}, for ${datum_at.slice(0, 16).replace("T", " ")} UTC. Land is not modelled: check the chart.`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="IOER" xmlns="http://www.topografix.com/GPX/1/1">
  <rte>
    <name>${exercise ? "EXERCISE " : ""}${letter} ${escaped(name)}</name>
    <desc>${escaped(about)}</desc>
${points.join("\n")}
  </rte>
</gpx>
`;
}

export function saveGpx(route: Route, exercise: boolean): void {
  const file = new Blob([gpx(route, exercise)], { type: "application/gpx+xml" });
  saveFile(file, `${exercise ? "EXERCISE-" : ""}search-area-${route.letter}.gpx`);
}
