/** GeoJSON (RFC 7946): longitude first, rings anticlockwise, and shapes cut where they cross 180 degrees. */
import { type LatLon, maxOf, minOf, type Plan } from "../../model";
import { rounded, type Shape, shapesOf } from "./shapes";

type Pair = [lon: number, lat: number];

/** Longitudes that run on past 180 instead of jumping, with the most westerly in range. */
function unwrapped(places: LatLon[]): Pair[] {
  let last = places[0].lon;
  const path = places.map(({ lon, lat }): Pair => [(last = lon + 360 * Math.round((last - lon) / 360)), lat]);
  return minOf(path, ([lon]) => lon) < -180 ? path.map(([lon, lat]) => [lon + 360, lat]) : path;
}

/** The stretches of a path on one side of 180 degrees, each from crossing to crossing. */
function stretches(path: Pair[], east: boolean): Pair[][] {
  const parts: Pair[][] = [[]];
  for (const [i, [lon, lat]] of path.entries()) {
    const [fromLon, fromLat] = path[i - 1] ?? path[0];
    if (fromLon > 180 !== lon > 180) {
      if (lon > 180 === east) parts.push([]);
      parts[parts.length - 1].push([180, fromLat + ((lat - fromLat) * (180 - fromLon)) / (lon - fromLon)]);
    }
    if (lon > 180 === east) parts[parts.length - 1].push([lon, lat]);
  }
  return parts
    .filter((part) => part.length > 0)
    .map((part) => part.map(([lon, lat]) => [rounded(east ? lon - 360 : lon), rounded(lat)]));
}

function geometryOf({ kind, places }: Shape): object {
  const path = unwrapped(places);
  const sides = [stretches(path, false), stretches(path, true)];
  const whole = maxOf(path, ([lon]) => lon) <= 180;
  if (kind === "point" || kind === "base") return { type: "Point", coordinates: sides[0][0][0] };
  if (kind === "route")
    return whole
      ? { type: "LineString", coordinates: sides[0][0] }
      : { type: "MultiLineString", coordinates: sides.flat() };
  if (whole) return { type: "Polygon", coordinates: sides[0] };
  return { type: "MultiPolygon", coordinates: sides.map((side) => [[...side.flat(), side[0][0]]]) };
}

export const geoJsonOf = (plan: Plan): string =>
  JSON.stringify({
    type: "FeatureCollection",
    features: shapesOf(plan).map((shape) => ({
      type: "Feature",
      properties: { kind: shape.kind, name: shape.name, ...shape.properties },
      geometry: geometryOf(shape),
    })),
  });
