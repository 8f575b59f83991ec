export { MapView } from "./MapView.tsx";
export { type Mark, type MarkRow, marksOf } from "./marks.ts";
