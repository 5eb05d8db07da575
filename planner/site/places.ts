/** From the points as given to the places that must lie on borders: distinct, inside, and on exactly equal lines. */
import {
  type Axis,
  counted,
  depthIn,
  distance,
  figure,
  listed,
  maxOf,
  minOf,
  type Position,
  type Rect,
  type Scenario,
  sortedDistinct,
  spanOf,
  sumOf,
  TOLERANCE_KM,
} from "../../model";
import { clustersOf } from "./clusters";
import type { Site } from "./site";
import { type Movable, snapped } from "./snap";

const SAME_PLACE_KM = 0.001;

export interface Places {
  places: Position[];
  /** Whether cluster or snap changed any. */
  moved: boolean;
  notes: string[];
  warnings: string[];
}

/** For each coordinate, one value shared by all those that differ from it by rounding alone. */
function linesOf(area: Rect, places: Position[], axis: Axis): Map<number, number> {
  const edges = spanOf(area, axis);
  const lines = new Map<number, number>();
  let line = -Infinity;
  for (const value of sortedDistinct(places.map((place) => place[axis]))) {
    if (value - line > TOLERANCE_KM) line = value;
    lines.set(value, edges.find((edge) => Math.abs(edge - value) <= TOLERANCE_KM) ?? line);
  }
  return lines;
}

function onGrid(area: Rect, places: Position[]): Position[] {
  const [xs, ys] = [linesOf(area, places, "x"), linesOf(area, places, "y")];
  const lined = places.map(({ x, y }) => ({ x: xs.get(x) ?? x, y: ys.get(y) ?? y }));
  return [...new Map(lined.map((p) => [`${p.x} ${p.y}`, p])).values()].filter((p) => depthIn(area, p) > 0);
}

const centroid = (cluster: Movable[]): Movable => ({
  x: sumOf(cluster, (p) => p.x) / cluster.length,
  y: sumOf(cluster, (p) => p.y) / cluster.length,
  freeKm: minOf(cluster, (p) => p.freeKm),
});

export function placesOf({ area, points }: Site, scenario: Scenario): Places {
  const notes: string[] = [];
  const same = clustersOf(points, SAME_PLACE_KM);
  const doubled = same.filter((group) => group.length > 1).map((group) => `(${group.map((p) => p.id).join(", ")})`);
  const warnings =
    doubled.length > 0 ? [`Points within 1 m of each other count as one place: ${listed(doubled, 50)}.`] : [];
  let places: Movable[] = same.map((group) => ({ ...group[0], freeKm: minOf(group, (p) => p.freeKm) }));

  if (scenario.clusterKm) {
    const clusters = clustersOf(places, scenario.clusterKm);
    const joined = clusters.filter((cluster) => cluster.length > 1);
    const members = sumOf(joined, (cluster) => cluster.length);
    notes.push(
      joined.length > 0
        ? `Cluster counted ${counted(members, "point")} as ${counted(joined.length, "centroid")}.`
        : `Cluster changed nothing: no two points are within ${figure(scenario.clusterKm)} km.`,
    );
    places = clusters.map(centroid);
  }

  const lined = places.some((place) => place.freeKm > 0) ? snapped(area, places) : places;
  const moves = lined.map((to, i) => distance(to, places[i])).filter((km) => km > TOLERANCE_KM);
  if (scenario.snapKm || scenario.points.some((point) => point.snapKm)) {
    notes.push(
      moves.length > 0
        ? `Snap lined up ${counted(moves.length, "point")}. Their cuts pass within ${figure(maxOf(moves, (km) => km))} km of them.`
        : "Snap changed nothing: no points are nearly in line.",
    );
  }
  return { places: onGrid(area, lined), moved: places.length < same.length || moves.length > 0, notes, warnings };
}
