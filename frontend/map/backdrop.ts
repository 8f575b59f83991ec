/** What lies under the marks: the bundled coast, a graticule, and the installation's chart tiles if it has any. */

import L from "leaflet";
import { feature } from "topojson-client";
import coastUrl from "world-atlas/land-50m.json?url";
import { latitude, longitude } from "../positions/writing.ts";
import type { Schemas } from "../sync/index.ts";
import { unbroken } from "./marks.ts";

const LAST_PARALLEL = 85;
const STEPS_IN_MINUTES = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 5400];

interface Shore {
  ring: L.LatLng[];
  bounds: L.LatLngBounds;
}

function shore(coordinates: number[][]): Shore {
  const ring = unbroken(
    coordinates.map(([lon = 0, lat = 0]) => [lat, lon]),
    0,
  ).map((point) => L.latLng(...point));
  const [first = 0, last = 0] = [ring[0]?.lng, ring.at(-1)?.lng];
  // Antarctica's coast goes right round the world, and is closed through the pole.
  if (Math.abs(last - first) > 180) ring.push(L.latLng(-90, last), L.latLng(-90, first));
  return { ring, bounds: L.latLngBounds(ring) };
}

let coast: Promise<Shore[]> | undefined;

async function loadCoast(): Promise<Shore[]> {
  const topology = await (await fetch(coastUrl)).json();
  const land = feature(topology, topology.objects.land.geometries[0]).geometry as GeoJSON.Geometry;
  return (land.type === "MultiPolygon" ? land.coordinates : [])
    .flat()
    .filter((ring) => ring.some(([, lat = 0]) => lat > -LAST_PARALLEL))
    .map(shore);
}

/** Rejects if the coast cannot be fetched. */
export async function addCoast(map: L.Map): Promise<void> {
  const land = L.polygon([], { pane: "coast", className: "map-land", interactive: false }).addTo(map);
  coast ??= loadCoast();
  const shores = await coast.catch((error) => {
    coast = undefined;
    throw error;
  });
  const draw = () => {
    const view = map.getBounds().pad(0.5);
    const turn = 360 * Math.round(view.getCenter().lng / 360);
    const inView = [turn - 360, turn, turn + 360].flatMap((shift) => {
      const there = L.latLngBounds(
        [view.getSouth(), view.getWest() - shift],
        [view.getNorth(), view.getEast() - shift],
      );
      return shores
        .filter(({ bounds }) => bounds.intersects(there))
        .map(({ ring }) => ring.map(({ lat, lng }) => L.latLng(lat, lng + shift)));
    });
    land.setLatLngs(inView);
  };
  if (!map.hasLayer(land) || !land.getElement()) return;
  map.on("moveend", draw);
  draw();
}

function multiples(from: number, to: number, most: number): number[] {
  const step = (STEPS_IN_MINUTES.find((minutes) => ((to - from) * 60) / minutes <= most) ?? 5400) / 60;
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, n) => (first + n) * step);
}

export function addGraticule(map: L.Map): void {
  const group = L.layerGroup().addTo(map);
  const rule = (from: L.LatLngTuple, to: L.LatLngTuple, text: string) => {
    const icon = L.divIcon({ className: "map-degrees", html: text.replace("00'", ""), iconSize: undefined });
    L.polyline([from, to], { pane: "graticule", className: "map-rule", interactive: false }).addTo(group);
    L.marker(from, { pane: "graticule", icon, interactive: false, keyboard: false }).addTo(group);
  };
  const draw = () => {
    const [view, size] = [map.getBounds(), map.getSize()];
    const [west, east] = [view.getWest(), view.getEast()];
    const [south, north] = [
      Math.max(view.getSouth(), -LAST_PARALLEL),
      Math.min(view.getNorth(), LAST_PARALLEL),
    ];
    const clear = map.containerPointToLatLng([64, 20]);
    group.clearLayers();
    for (const lat of multiples(south, north, size.y / 80))
      rule([lat, west], [lat, east], lat < clear.lat ? latitude(lat, 0) : "");
    for (const lon of multiples(west, east, size.x / 90)) rule([north, lon], [south, lon], longitude(lon, 0));
  };
  map.on("moveend", draw);
  draw();
}

/** A tile that does not come leaves the coast showing through. */
export const tileLayer = ({ url }: Schemas["ChartTiles"]): L.Layer =>
  L.tileLayer(url, { className: "map-tiles", referrerPolicy: "origin" });
