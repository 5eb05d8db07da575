/** Lanes for the ground that strips leave beside no-fly zones: passes along a zone's edge, or at any angle if need be. */
import {
  centreOf,
  distance,
  footprintOf,
  grown,
  halfPerimeter,
  leastBy,
  meet,
  nearestOn,
  range,
  ringKm2,
} from "../../model";
import type { Deadline } from "../engines";
import type { Aircraft, Airspace } from "../motion";
import { type Cell, cellsKm2, cellsWithin, spanAlong } from "./cells";
import { type Lanes, type Line, type Pass, placeOn } from "./lanes";
import { sideDirections } from "./strips";

/** As shares of a swath squared. A lane that would see less than this, and less than half of a cell, is not flown. */
const LEAST_GAIN = 1e-3;
/** A crumb this small is left, and counted as unseen. */
const CRUMB = 1e-6;
const MAX_EDGES = 4;
/** Once time is up, a lane looks only this share as far for more ground to see. */
const HURRIED_REACH = 0.15;
const OTHER_DIRECTIONS = range(12).map((i) => (i * Math.PI) / 12);

type Course = Pick<Line, "dx" | "dy" | "left">;

/** Courses in one direction with the cell at either side of the swath, or under the aircraft. */
function coursesOver(cell: Cell, direction: number, swathKm: number): Course[] {
  const [dx, dy] = [Math.cos(direction), Math.sin(direction)];
  const [low, high] = spanAlong([cell], -dy, dx);
  return [low + swathKm / 2, high - swathKm / 2, (low + high) / 2].map((left) => ({ dx, dy, left }));
}

/** Along each of the nearest edges: as far out as still sees the edge, half as far, and close in. */
function coursesAlongEdges(cell: Cell, { edges, clearanceKm }: Airspace, { swathKm, turnKm }: Aircraft): Course[] {
  const middle = centreOf(cell);
  const outKm = swathKm / 2 - 3 * clearanceKm;
  return edges
    .all(middle, middle, swathKm + 2 * turnKm + halfPerimeter(cell) / 2, () => true)
    .map((edge) => ({ ...edge, km: distance(middle, nearestOn(edge.from, edge.to, middle)) }))
    .sort((a, b) => a.km - b.km)
    .slice(0, MAX_EDGES)
    .flatMap(({ from, to }) => {
      const [dx, dy] = [(to.x - from.x) / distance(from, to), (to.y - from.y) / distance(from, to)];
      return [outKm, outKm / 2, clearanceKm].map((km) => ({ dx, dy, left: from.y * dx - from.x * dy + km }));
    });
}

/** The line on a course that spans the seed, and the cells that follow it at no more than a few turns apart. */
function lineThrough(course: Course, seed: Cell, cells: Cell[], { swathKm, aboutKm }: Aircraft): Line | undefined {
  const { dx, dy } = course;
  const sides = footprintOf({ from: placeOn({ ...course, start: 0, end: 0 }, 0), dx, dy, km: 0 }, swathKm, 0).slice(
    0,
    2,
  );
  const own = cellsWithin([seed], sides, seed);
  if (own.length === 0) return undefined;
  let [start, end] = spanAlong(own, dx, dy);
  const spans = cellsWithin(cells, sides, grown(seed, Infinity)).map((cell) => spanAlong([cell], dx, dy));
  for (const [low, high] of spans.sort((a, b) => a[0] - b[0])) if (low < end + 2 * aboutKm) end = Math.max(end, high);
  for (const [low, high] of spans.sort((a, b) => b[1] - a[1]))
    if (high > start - 2 * aboutKm) start = Math.min(start, low);
  return { ...course, start, end };
}

/** Takes the largest cell each time, and the lane over it that sees the most for its time. */
export function edgePasses(
  lanes: Lanes,
  ground: Cell[],
  airspacePart: number | undefined,
  mayGoOn: (unseen: Cell[]) => boolean,
  deadline: Deadline,
): { passes: Pass[]; unseen: Cell[] } {
  const { aircraft } = lanes;
  const { swathKm, aboutKm, meanKmh } = aircraft;
  const airspace = lanes.router.airspace as Airspace;
  const [passes, unseen]: [Pass[], Cell[]] = [[], []];
  let cells = ground;
  while (cells.length > 0 && mayGoOn(unseen)) {
    const seed = leastBy(cells, ({ ring }) => -ringKm2(ring));
    const seedKm2 = ringKm2(seed.ring);
    const around = grown(seed, (deadline.passed() ? HURRIED_REACH : 1) * (20 * swathKm + 8 * aboutKm));
    const near = cells.filter((cell) => meet(cell, around));
    const bestOn = (courses: Course[]): Pass | undefined => {
      aircraft.work += cells.length / 2 + (courses.length * near.length) / 2;
      const usable = courses
        .flatMap((course) => lineThrough(course, seed, near, aircraft) ?? [])
        .flatMap((line) => lanes.along(line))
        .filter((pass) => cellsKm2(lanes.seenBy(pass, [seed])) > Math.min(seedKm2 / 2, LEAST_GAIN * swathKm ** 2))
        .filter((pass) => airspace.partAt(pass.from) === airspacePart);
      return leastBy(usable, (pass) => -cellsKm2(lanes.seenBy(pass, near)) / (pass.hours + (2 * aboutKm) / meanKmh));
    };
    const pass =
      seedKm2 < CRUMB * swathKm ** 2 && !seed.isPoint
        ? undefined
        : (bestOn(coursesAlongEdges(seed, airspace, aircraft)) ??
          bestOn(
            [...sideDirections([seed], 2), ...OTHER_DIRECTIONS].flatMap((direction) =>
              coursesOver(seed, direction, swathKm),
            ),
          ));
    if (pass) passes.push(pass);
    else unseen.push(seed);
    cells = pass ? lanes.unseenBy([pass], cells) : cells.filter((cell) => cell !== seed);
  }
  return { passes, unseen: lanes.unseenBy(passes, [...unseen, ...cells]) };
}
