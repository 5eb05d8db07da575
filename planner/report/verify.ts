/** Checks a plan from its own numbers before anyone sees it. A fault here is a bug in the planner. */
import {
  cornersOf,
  depthIn,
  flightOf,
  heightOf,
  type Plan,
  type PlanRegion,
  type Position,
  type Rect,
  revisitHoursAt,
  spanOf,
  sumOf,
  TOLERANCE_KM,
  touches,
  widthOf,
} from "../../model";
import type { AircraftType } from "../flight";
import type { Task } from "../task";

/** Rectangles tile an area exactly when their signed corners cancel, leaving only the area's own. */
export function tiles(area: Rect, regions: Rect[]): boolean {
  const signs = new Map<string, number>();
  const add = (rect: Rect, sign: number): void =>
    cornersOf(rect).forEach(({ x, y }, i) =>
      signs.set(`${x} ${y}`, (signs.get(`${x} ${y}`) ?? 0) + (i % 2 ? -sign : sign)),
    );
  add(area, -1);
  for (const region of regions) add(region, 1);
  return regions.every((r) => widthOf(r) > 0 && heightOf(r) > 0) && [...signs.values()].every((total) => total === 0);
}

/** Every lane runs the region's full length, and no strip between or beside them is out of view. */
function seesAllGround(region: PlanRegion, swathKm: number): boolean {
  const along = region.route?.along ?? "x";
  const across = along === "x" ? "y" : "x";
  const [[from, to], [low, high]] = [spanOf(region, along), spanOf(region, across)];
  const ends = region.lanes.map(([x0, y0, x1, y1]): Position[] => [
    { x: x0, y: y0 },
    { x: x1, y: y1 },
  ]);
  const fullLength = ([a, b]: Position[]): boolean =>
    a[across] === b[across] &&
    Math.min(a[along], b[along]) === from &&
    Math.max(a[along], b[along]) === to &&
    touches(region, a);
  const tracks = [low - swathKm / 2, ...ends.map(([a]) => a[across]).sort((a, b) => a - b), high + swathKm / 2];
  return ends.every(fullLength) && tracks.slice(1).every((track, i) => track - tracks[i] <= swathKm + TOLERANCE_KM);
}

function* regionFaults(region: PlanRegion, type: AircraftType): Generator<string> {
  if (!seesAllGround(region, type.swathKm)) yield `${region.id} has ground that is never seen`;
  const flight = flightOf(region.lanes, type);
  const flown = Math.max(...cornersOf(region).map((corner) => revisitHoursAt(flight, corner)));
  if (!(flown <= (region.revisitHours ?? 0) * (1 + 1e-9) + 1e-9))
    yield `${region.id} takes longer to fly than it reports`;
}

function* faults(plan: Plan, { area, fleet }: Task, onBorders: Position[]): Generator<string> {
  if (!tiles(area, plan.regions)) yield "the subregions do not tile the area";
  for (const place of onBorders)
    if (plan.regions.some((region) => depthIn(region, place) > 0))
      yield `(${place.x}, ${place.y}) is inside a subregion`;
  for (const type of fleet) {
    const own = plan.regions.filter((region) => region.uav === type.name);
    for (const region of own) yield* regionFaults(region, type);
    if (!plan.rechecked && sumOf(own, (region) => region.airframes) > type.stock)
      yield `it uses more ${type.name} than are in stock`;
  }
}

/** `onBorders` are the places that the method must not leave inside a region. */
export function verify(plan: Plan, task: Task, onBorders: Position[]): void {
  for (const fault of faults(plan, task, onBorders))
    throw new Error(`The plan failed its own check (${fault}), so it was withheld. Please report this scenario.`);
}
