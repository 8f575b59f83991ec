export { type Point, rangeAndBearing } from "./geodesy.ts";
export { hasGps, ownPosition } from "./gps.ts";
export { PositionField } from "./PositionField.tsx";
export { fromWritten, rangeText, written } from "./writing.ts";
