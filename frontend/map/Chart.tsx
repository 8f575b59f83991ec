import { signal } from "@preact/signals";
import L from "leaflet";
import leafletStyles from "leaflet/dist/leaflet.css?url";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../positions/geodesy.ts";
import { Button, Working } from "../ui/index.ts";
import { addCoast, addGraticule, tileLayer } from "./backdrop.ts";
import { latLngs, layerFor, placeLabels, ruler } from "./drawing.ts";
import { anchor, type MarkRow, outline, unbroken } from "./marks.ts";
import { useTiles } from "./tiles.ts";

// The app has one style sheet, which is in the first load. The security policy allows no inline one.
const styled = signal(false);
function fetchStyles(): void {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: leafletStyles });
  link.onload = () => {
    styled.value = true;
  };
  link.onerror = () => {
    link.remove();
    setTimeout(fetchStyles, 3000);
  };
  document.head.prepend(link);
}
fetchStyles();

const PANES = { coast: 150, graticule: 250, shading: 300 };
const CLEAR_OF_BUTTONS: L.FitBoundsOptions = { paddingTopLeft: [56, 48], paddingBottomRight: [84, 48] };
const FIT = "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5";

export interface ChartProps {
  marks: readonly MarkRow[];
  /** The ends of the ruler. */
  ends: readonly Point[];
  onPick: (pick: string | Point) => void;
}

function makeMap(element: HTMLElement): L.Map {
  const still = { zoomAnimation: false, fadeAnimation: false, inertia: false };
  const bare = { zoomControl: false, attributionControl: false, doubleClickZoom: false };
  const map = L.map(element, {
    ...still,
    ...bare,
    minZoom: 1,
    maxZoom: 16,
    zoomSnap: 0.25,
    trackResize: false,
  });
  for (const [name, order] of Object.entries(PANES)) map.createPane(name).style.zIndex = String(order);
  map.setView([30, 0], 1);
  addGraticule(map);
  return map.on("moveend", () => placeLabels(element));
}

export default function Chart(props: ChartProps) {
  return styled.value ? <StyledChart {...props} /> : <Working>Loading the map…</Working>;
}

function StyledChart({ marks, ends, onPick }: ChartProps) {
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map>();
  const [coastless, setCoastless] = useState(false);
  const tiles = useTiles();
  const centre = marks.find(({ id }) => id === "casualty") ?? marks[0];
  const meridian = centre ? anchor(centre.data)[1] : 0;
  // The view takes in new marks only until someone has moved it.
  const following = useRef(true);
  const fitAll = () => {
    const points = latLngs(marks.flatMap(({ data }) => outline(data, meridian)));
    following.current = true;
    if (!points.length) return;
    const maxZoom = L.latLngBounds(points)
      .getCenter()
      .equals(points[0] as L.LatLng)
      ? 7
      : 12;
    map?.fitBounds(L.latLngBounds(points), { ...CLEAR_OF_BUTTONS, maxZoom, animate: false });
  };
  const latest = useRef({ fitAll, onPick });
  latest.current = { fitAll, onPick };
  const steer = () => {
    following.current = false;
  };

  useLayoutEffect(() => {
    const container = element.current as HTMLElement;
    const made = makeMap(container);
    made.on("click", ({ latlng }) => latest.current.onPick([latlng.lat, latlng.lng]));
    made.on("dragstart keydown", steer);
    for (const type of ["wheel", "touchmove"]) container.addEventListener(type, steer, { passive: true });
    addCoast(made).catch(() => setCoastless(true));
    const resizing = new ResizeObserver(() => {
      made.invalidateSize({ animate: false });
      if (following.current) latest.current.fitAll();
    });
    resizing.observe(container);
    setMap(made);
    return () => {
      resizing.disconnect();
      made.remove();
    };
  }, []);

  const show = (layer: L.Layer) => {
    map?.addLayer(layer);
    return () => void layer.remove();
  };
  useEffect(() => (tiles?.url ? show(tileLayer(tiles)) : undefined), [map, tiles?.url]);
  useEffect(() => show(ruler(unbroken(ends, meridian))), [map, meridian, ends.join()]);
  useEffect(() => {
    const layers = marks.map(({ id, data }) =>
      layerFor(data, meridian).on("click", () => latest.current.onPick(id)),
    );
    const hide = show(L.layerGroup(layers));
    if (following.current) fitAll();
    if (element.current) placeLabels(element.current);
    return hide;
  }, [map, JSON.stringify(marks)]);

  const zoom = (by: number) => {
    steer();
    map?.zoomIn(by);
  };
  return (
    <>
      <div ref={element} class="map-canvas" role="application" aria-label="Map. Arrow keys move it." />
      <div class="map-buttons">
        <Button icon="plus" aria-label="Zoom in" onClick={() => zoom(1)} />
        <Button icon="minus" aria-label="Zoom out" onClick={() => zoom(-1)} />
        <Button icon={FIT} aria-label="Fit everything" title="Fit everything" onClick={fitAll} />
      </div>
      <p class="map-credit">
        {coastless ? "The coast could not be loaded" : "Natural Earth"}
        {tiles?.url && tiles.credit && ` · ${tiles.credit}`} · Not for navigation
      </p>
    </>
  );
}
