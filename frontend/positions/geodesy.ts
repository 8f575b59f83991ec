/** Distances are nautical miles and bearings are degrees true, on WGS 84 as the server's are. */

export type Point = readonly [lat: number, lon: number];

const EQUATOR_MILES = 6_378_137 / 1852;
const FLATTENING = 1 / 298.257223563;
const { sin, cos, tan, asin, atan, atan2, hypot, PI } = Math;
const RADIANS = PI / 180;

/** The same meridian, written within 180° of another. */
export const near = (lon: number, other: number): number => lon - 360 * Math.round((lon - other) / 360);

/** Vincenty's inverse method, to first order: good to a few metres, except towards the antipodes. */
export function rangeAndBearing(from: Point, to: Point): { miles: number; bearing: number } {
  const reduced = (lat: number) => atan((1 - FLATTENING) * tan(lat * RADIANS));
  const [u1, u2] = [reduced(from[0]), reduced(to[0])];
  const apart = near(to[1] - from[1], 0) * RADIANS;
  let [lambda, miles, bearing] = [apart, 0, 0];
  for (let round = 0; round < 5; round++) {
    const east = cos(u2) * sin(lambda);
    const north = cos(u1) * sin(u2) - sin(u1) * cos(u2) * cos(lambda);
    const arc = atan2(hypot(east, north), sin(u1) * sin(u2) + cos(u1) * cos(u2) * cos(lambda));
    if (arc < 1e-12) break;
    const across = (cos(u1) * east) / sin(arc);
    const along = 1 - across ** 2;
    const middle = along > 1e-12 ? cos(arc) - (2 * sin(u1) * sin(u2)) / along : 0;
    const k = (along * FLATTENING) / 2;
    lambda = apart + (1 - k / 2) * FLATTENING * across * (arc + (k / 2) * sin(arc) * middle);
    miles = EQUATOR_MILES * (1 - FLATTENING) * (1 + k) * (arc - k * sin(arc) * middle);
    bearing = (atan2(east, north) / RADIANS + 360) % 360;
  }
  return { miles, bearing };
}

/** On a sphere, so within 0.6%: for drawing, not for figures. */
export function moved([lat, lon]: Point, bearing: number, miles: number): Point {
  const [from, course, arc] = [lat * RADIANS, bearing * RADIANS, miles / EQUATOR_MILES];
  const to = asin(sin(from) * cos(arc) + cos(from) * sin(arc) * cos(course));
  const apart = atan2(sin(course) * sin(arc) * cos(from), cos(arc) - sin(from) * sin(to));
  return [to / RADIANS, lon + apart / RADIANS];
}
