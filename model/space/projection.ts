/**
 * Latitude and longitude to km and back, on the azimuthal equidistant map of the WGS 84 ellipsoid about one centre.
 * It has no zones, seams or poles to go wrong at, and it never shortens a distance, so flown times are not understated.
 */
import geodesic from "geographiclib-geodesic";
import { range, sumOf } from "../basics/lists";
import type { LatLon } from "../plan/plan";
import { boundsOf, centreOf, DEGREE, dot, type Position } from "./geometry";

const EARTH = geodesic.Geodesic.WGS84;
const EARTH_RADIUS_KM = 6371;

export function project(centre: LatLon, { lat, lon }: LatLon): Position {
  const { s12 = 0, azi1 = 0 } = EARTH.Inverse(centre.lat, centre.lon, lat, lon);
  return { x: (s12 / 1000) * Math.sin(azi1 * DEGREE), y: (s12 / 1000) * Math.cos(azi1 * DEGREE) };
}

export function unproject(centre: LatLon, { x, y }: Position): LatLon {
  const { lat2 = 0, lon2 = 0 } = EARTH.Direct(
    centre.lat,
    centre.lon,
    Math.atan2(x, y) / DEGREE,
    1000 * Math.hypot(x, y),
  );
  return { lat: lat2, lon: lon2 };
}

/** The direction of the places' mean from the Earth's centre. */
function meanPlace(places: LatLon[]): LatLon {
  const x = sumOf(places, (p) => Math.cos(p.lat * DEGREE) * Math.cos(p.lon * DEGREE));
  const y = sumOf(places, (p) => Math.cos(p.lat * DEGREE) * Math.sin(p.lon * DEGREE));
  const z = sumOf(places, (p) => Math.sin(p.lat * DEGREE));
  return { lat: Math.atan2(z, Math.hypot(x, y)) / DEGREE, lon: Math.atan2(y, x) / DEGREE };
}

/** The middle of the places' extent, which keeps the farthest of them, and so the map's stretch, small. */
export function middleOf(places: LatLon[]): LatLon {
  const mean = meanPlace(places);
  return unproject(mean, centreOf(boundsOf(places.map((place) => dot(project(mean, place))))));
}

/** The most by which the map overstates a distance, as a share, within `km` of its centre. */
export function stretchWithin(km: number): number {
  const angle = km / EARTH_RADIUS_KM;
  return angle > 0 ? angle / Math.sin(angle) - 1 : 0;
}

/** Places along the parallels and meridians between two opposite corners, the short way round the Earth. */
export function boxOutline(a: LatLon, b: LatLon): LatLon[] {
  const eastward = eastwardDeg(a, b);
  const steps = 64;
  return Array.from({ length: steps + 1 }, (_, i) => {
    const [lat, lon] = [a.lat + ((b.lat - a.lat) * i) / steps, a.lon + (eastward * i) / steps];
    return [
      { lat, lon: a.lon },
      { lat, lon: b.lon },
      { lat: a.lat, lon },
      { lat: b.lat, lon },
    ];
  }).flat();
}

/** Over this many degrees, a straight line on the map and one in degrees part by well under a metre. */
const STRAIGHT_DEG = 0.02;

/** A ring whose edges are straight in degrees, the short way round, in edges short enough to project by their ends. */
export const densified = (ring: LatLon[], isClosed = true): LatLon[] =>
  ring.flatMap((a, i) => {
    const b = ring[i + 1] ?? (isClosed ? ring[0] : a);
    const [east, north] = [eastwardDeg(a, b), b.lat - a.lat];
    const parts = Math.ceil(Math.hypot(east, north) / STRAIGHT_DEG) || 1;
    return range(parts).map((k) => ({ lat: a.lat + (north * k) / parts, lon: a.lon + (east * k) / parts }));
  });

export const eastwardDeg = (from: LatLon, to: LatLon): number => ((to.lon - from.lon + 900) % 360) - 180;
