/** What lies under a site: coasts, borders and a graticule, which need no network, or an administrator's tiles. */
import * as L from "leaflet";
import { mesh } from "topojson-client";
import { type Health, range } from "../../model";
import { roundStep } from "../../workbook";
import { html } from "../pane/dom";

type Topology = Parameters<typeof mesh>[0];

const DEGREE_STEPS = [30, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0005];
const GRID_PIXELS = 70;
const TURNS = [-360, 0, 360];

const backLine = (lines: L.LatLngTuple[][], className: string): L.Polyline =>
  L.polyline(lines, { className, interactive: false, pane: "backdrop" });

/** A name as a map's label. Leaflet would take a string for HTML. */
export const textMarker = (at: L.LatLngExpression, text: string, className: string): L.Marker =>
  L.marker(at, {
    interactive: false,
    keyboard: false,
    icon: L.divIcon({ className, iconSize: [0, 0], html: html("span", {}, text) }),
  });

async function addCoasts(map: L.Map): Promise<void> {
  const world = (await import(/* webpackChunkName: "coasts" */ "world-atlas/countries-50m.json"))
    .default as unknown as Topology;
  for (const isCoast of [true, false]) {
    const lines: L.LatLngTuple[][] = [];
    for (const line of mesh(
      world,
      world.objects.countries as Parameters<typeof mesh>[1],
      (a, b) => (a === b) === isCoast,
    ).coordinates)
      for (const [i, [lon, lat]] of line.entries())
        if (i === 0 || Math.abs(lon - line[i - 1][0]) > 180) lines.push([[lat, lon]]);
        else lines[lines.length - 1].push([lat, lon]);
    const all = TURNS.flatMap((turn) =>
      lines.map((line) => line.map(([lat, lon]): L.LatLngTuple => [lat, lon + turn])),
    );
    backLine(all, isCoast ? "coast" : "border").addTo(map);
  }
  map.attributionControl.addAttribution("Natural Earth (rough)");
}

function addGraticule(map: L.Map, isOnEarth: boolean): void {
  const layer = L.layerGroup().addTo(map);
  const words = (value: number, sides: string): string =>
    isOnEarth ? `${Math.abs(Number(value.toFixed(4)))}°${sides[Number(value < 0)]}` : `${Number(value.toFixed(4))}`;
  map.on("moveend", () => {
    const view = map.getBounds();
    const [west, east, south, north] = [view.getWest(), view.getEast(), view.getSouth(), view.getNorth()];
    const least = ((east - west) * GRID_PIXELS) / map.getSize().x;
    const step = isOnEarth ? (DEGREE_STEPS.findLast((own) => own >= least) ?? 90) : roundStep(least, 1);
    const between = (low: number, high: number): number[] =>
      range(Math.floor(high / step) - Math.floor(low / step)).map((i) => (Math.floor(low / step) + 1 + i) * step);
    const [xs, ys] = [between(west, east), between(south, north)];
    layer.clearLayers();
    const lines = [
      ...xs.map((x) => [
        [south, x],
        [north, x],
      ]),
      ...ys.map((y) => [
        [y, west],
        [y, east],
      ]),
    ];
    backLine(lines as L.LatLngTuple[][], "graticule").addTo(layer);
    for (const x of xs)
      textMarker([north, x], words(isOnEarth ? L.Util.wrapNum(x, [-180, 180]) : x, "EW"), "tick").addTo(layer);
    for (const y of ys)
      if (map.latLngToContainerPoint([y, west]).y > 16) textMarker([y, west], words(y, "NS"), "tick").addTo(layer);
  });
}

export const serviceHealth = async (): Promise<Health> => (await fetch("/api/health")).json();

async function addTiles(map: L.Map): Promise<void> {
  const { tiles } = await serviceHealth();
  if (!tiles) return;
  L.tileLayer(tiles.url, { maxZoom: 19, attribution: html("span", {}, tiles.credit).innerHTML }).addTo(map);
  map.getContainer().classList.add("tiled");
}

/** Leaflet's flat map, with its unit as a km. */
const FLAT: L.CRS = { ...L.CRS.Simple, distance: (a, b) => 1000 * L.CRS.Simple.distance(a, b) };

export function newMap(holder: HTMLElement, isOnEarth: boolean): L.Map {
  const zooms = isOnEarth ? { minZoom: 0, maxZoom: 19 } : { crs: FLAT, minZoom: -7, maxZoom: 14 };
  // Nothing glides, so that what is under the cross is known as soon as a key has been pressed.
  const still = { zoomAnimation: false, fadeAnimation: false, inertia: false, doubleClickZoom: false };
  const map = L.map(holder, { ...zooms, ...still, zoomControl: false, zoomSnap: 0.5, keyboard: false });
  map.createPane("backdrop").style.zIndex = "300";
  map.attributionControl.setPrefix(false);
  L.control.zoom({ position: "topright" }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  addGraticule(map, isOnEarth);
  let isGone = false;
  map.on("unload", () => (isGone = true));
  // With no service there are no tiles, and the map does without.
  if (isOnEarth)
    for (const add of [addCoasts, addTiles]) add(map).catch((error: unknown) => isGone || console.warn(error));
  holder.tabIndex = 0;
  holder.onkeydown = (event) => {
    const pixels = event.shiftKey ? 4 : 32;
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
    const zoom = { "+": 1, "=": 1, "-": -1 }[event.key];
    if (way) map.panBy([way[0] * pixels, way[1] * pixels], { animate: false });
    else if (zoom && !event.ctrlKey && !event.metaKey) map.setZoom(map.getZoom() + zoom);
    else return;
    event.preventDefault();
  };
  return map;
}
