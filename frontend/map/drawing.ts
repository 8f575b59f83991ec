/** From a mark to what Leaflet draws. Labels go in as text nodes, since Leaflet takes a string for HTML. */

import L from "leaflet";
import type { Point } from "../positions/geodesy.ts";
import { anchor, type Mark, outline } from "./marks.ts";
import { symbolOf } from "./symbols.ts";

const SHADES = 5;

export const latLngs = (points: readonly Point[]): L.LatLng[] => points.map((point) => L.latLng(...point));

function caption(text: string): HTMLElement {
  const element = L.DomUtil.create("span", "map-label");
  element.textContent = text;
  return element;
}

function pin(mark: Mark, at: Point): L.Marker {
  const html = L.DomUtil.create("div", `map-pin ${mark.tone ?? "info"} ${mark.symbol ?? "area"}`);
  if (mark.shape === "point")
    html.innerHTML = `<svg class="icon" viewBox="0 0 24 24"><path d="${symbolOf(mark)}"/></svg>`;
  if (typeof mark.heading === "number")
    L.DomUtil.create("i", "map-heading", html).style.transform = `rotate(${mark.heading}deg)`;
  html.append(caption(mark.label));
  // The list is the keyboard's way to the marks.
  return L.marker([...at], {
    icon: L.divIcon({ html, className: "map-marker", iconSize: [0, 0] }),
    keyboard: false,
    zIndexOffset: mark.symbol === "casualty" ? 1000 : mark.shape === "point" ? 0 : -1000,
  });
}

/** One shape for each shade, however many cells there are. */
function shading({ weights = [], tone = "warning" }: Mark, corners: Point[]): L.Layer[] {
  const [[south, west] = [0, 0], [north, east] = [0, 0]] = corners;
  const shades = Array.from({ length: SHADES }, (): L.LatLng[][] => []);
  weights.forEach((row, y) => {
    const corner = (up: number, right: number) =>
      L.latLng(south + ((north - south) * up) / weights.length, west + ((east - west) * right) / row.length);
    row.forEach((weight, x) => {
      const cell = [corner(y, x), corner(y + 1, x), corner(y + 1, x + 1), corner(y, x + 1)];
      shades[Math.ceil((weight * SHADES) / 100) - 1]?.push(cell);
    });
  });
  const style = { pane: "shading", className: `map-cells ${tone}`, stroke: false, smoothFactor: 0 };
  return shades.map((cells, shade) =>
    L.polygon(cells, { ...style, interactive: false, fillOpacity: 0.12 + 0.14 * shade }),
  );
}

export function layerFor(mark: Mark, meridian: number): L.FeatureGroup {
  const points = outline(mark, meridian);
  if (mark.shape === "grid") return L.featureGroup(shading(mark, points));
  if (mark.shape === "point") return L.featureGroup([pin(mark, anchor(mark, meridian))]);
  const style = {
    className: `map-${mark.shape === "line" ? "line" : "area"} ${mark.tone ?? "info"}`,
    dashArray: mark.dashed ? "8 6" : undefined,
    interactive: false,
  };
  const shape =
    mark.shape === "line" ? L.polyline(latLngs(points), style) : L.polygon(latLngs(points), style);
  // On the edge, since the middle of an area is where the casualty usually is.
  const top = mark.shape === "line" ? points[0] : [...points].sort((a, b) => b[0] - a[0])[0];
  return L.featureGroup(top && mark.label ? [shape, pin(mark, top)] : [shape]);
}

export function ruler(ends: readonly Point[]): L.Layer {
  const style = { className: "map-ruler", interactive: false };
  const dots = latLngs(ends).map((end) => L.circleMarker(end, { ...style, radius: 18, fill: false }));
  return L.layerGroup([L.polyline(latLngs(ends), { ...style, dashArray: "2 6" }), ...dots]);
}

const overlap = (a: DOMRect, b: DOMRect) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Puts each label below its pin, or above it, or hides it if both would cover a more important one. */
export function placeLabels(container: HTMLElement): void {
  const rank = (label: HTMLElement) => Number(label.closest<HTMLElement>(".map-marker")?.style.zIndex);
  const labels = [...container.querySelectorAll<HTMLElement>(".map-label")].sort((a, b) => rank(b) - rank(a));
  const measured = (side: string) => {
    for (const label of labels) label.dataset.side = side;
    return labels.map((label) => ({ side, box: label.getBoundingClientRect() }));
  };
  const [below, above] = [measured("below"), measured("above")];
  const buttons = container.parentElement?.querySelector(".map-buttons");
  const taken = buttons ? [buttons.getBoundingClientRect()] : [];
  labels.forEach((label, n) => {
    const free = [below[n], above[n]].find((place) => place && !taken.some((box) => overlap(box, place.box)));
    label.dataset.side = free?.side ?? "none";
    if (free) taken.push(free.box);
  });
}
