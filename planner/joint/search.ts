/** Chooses regions and types together: several searches propose layouts, each is staffed, and the best is kept. */
import type { Solver } from "../engines/program";
import { assign } from "../fleet/assign";
import { airframesOf, costOfWatches, isTimely, mostRegions, unservedPoints, type Watch } from "../fleet/posting";
import { areaOf, type Rect } from "../geometry";
import { LIMITS } from "../limits";
import { compareScores, maxOf, minOf, sumOf } from "../lists";
import { type AircraftType, type Mission, withoutStockLimits } from "../mission";
import { byValue } from "./bound";
import { branchedLayout } from "./branching";
import { halvedLayout } from "./halving";
import { mixLayout } from "./mixes";
import { Pieces } from "./pieces";
import { placedLayout } from "./placed";
import { reachesAll } from "./reach";
import { evenGrid, type Price, usableTypes } from "./shapes";
import { finestStep, fitsIn } from "./sizes";
import { SizeTable } from "./sizeTable";
import { stripLayout } from "./strips";

/** `count` is the fewest aircraft, then the least cost. `cost` is the other way round. */
export type Aim = "count" | "cost";

/** How hard to look, in counted work: table cells, slicings, steps over mixes, and lines tried in branching. */
export interface Effort {
  cells: number;
  slicings: number;
  mixWork: number;
  branchWork: number;
}

export const ROUGH: Effort = { cells: 1500, slicings: 2, mixWork: 1e5, branchWork: 0 };
export const QUICK: Effort = { cells: 20_000, slicings: 6, mixWork: 1e6, branchWork: 0 };
export const FULL: Effort = { cells: 300_000, slicings: 64, mixWork: 2.5e7, branchWork: 3e7 };
/** The largest table that is built just to reach the 1 km grid: 160 MB. */
const MAX_KM_GRID_CELLS = 16e6;
/** Mixes and placed layouts build many tables, so they use a coarser grid. */
const MAX_PLACED_CELLS = 70_000;
const PRICE_ROUNDS = 4;

export interface Staffed {
  watches: Watch[];
  /** Less is better: unwatched ground, then misses, then the aim's two figures. */
  score: [unwatchedKm2: number, misses: number, first: number, second: number];
}

export function scored(mission: Mission, aim: Aim, watches: Watch[]): Staffed {
  const unwatched = sumOf(watches, (watch) => (watch.posting ? 0 : areaOf(watch.rect)));
  const misses = watches.filter((watch) => !isTimely(mission, watch)).length + unservedPoints(mission, watches).length;
  const [count, cost] = [watches.length, costOfWatches(watches)];
  return { watches, score: aim === "count" ? [unwatched, misses, count, cost] : [unwatched, misses, cost, count] };
}

export const meets = ({ score }: Staffed): boolean => score[1] === 0;

export const better = (a: Staffed, b: Staffed): Staffed => (compareScores(b.score, a.score) < 0 ? b : a);

/** The aim's first figure, with a trace of its second to break ties. */
function priceFor({ fleet }: Mission, aim: Aim): Price {
  const dearest = maxOf(fleet, (type) => type.cost) || 1;
  return aim === "count" ? (type) => 1 + (1e-5 * type.cost) / dearest : (type) => type.cost / dearest + 1e-9;
}

/** A type that a layout overuses gets dearer, until the layout fits the stock. */
function* placedLayouts(
  mission: Mission,
  price: Price,
  stepKm: number,
  effort: Effort,
  solver: Solver,
): Generator<Rect[]> {
  const markups = new Map<AircraftType, number>();
  const slicings = effort.slicings * Math.max(1, mission.urgent.length / 15);
  for (let round = 0; round < PRICE_ROUNDS && !solver.deadline.passed(); round++) {
    const pieces = new Pieces(mission, (type) => price(type) * (markups.get(type) ?? 1), stepKm, solver.deadline);
    const layout = placedLayout(pieces, slicings / (round + 1), solver.deadline);
    if (layout.length > LIMITS.regions) return;
    yield layout;
    const wanted = assign({ ...withoutStockLimits(mission), prefer: "cheapest" }, layout, solver);
    const overused = mission.fleet.filter((type) => airframesOf(wanted, type) > type.stock);
    if (overused.length === 0) return;
    for (const type of overused) markups.set(type, (markups.get(type) ?? 1) * 1.3 * 3 ** round);
  }
}

/**
 * Yields the best so far after each layout. An even grid and halving are tried whatever the deadline, so there is
 * always a plan.
 */
export function* search(mission: Mission, aim: Aim, effort: Effort, solver: Solver): Generator<Staffed> {
  const { area, limitHours } = mission;
  const { deadline } = solver;
  const types = usableTypes(mission);
  const price = priceFor(mission, aim);
  let best = scored(mission, aim, assign(mission, [area], solver));
  const toBeat = (): number =>
    meets(best) ? sumOf(best.watches, ({ posting }) => (posting ? price(posting.type) : 0)) : Infinity;

  function* searched(): Generator<Rect[] | undefined> {
    const steps = [finestStep(area, effort.cells)];
    if (effort === FULL && steps[0] > 1 && fitsIn(area, 1, MAX_KM_GRID_CELLS)) steps.push(1);
    for (const stepKm of steps) yield new SizeTable({ area, stepKm, types, limitHours, price }, deadline).layout(area);
    if (types.some((type) => type.stock < Infinity))
      for (const axis of ["x", "y"] as const) yield stripLayout(mission, price, axis);
    const stepKm = finestStep(area, Math.min(effort.cells, MAX_PLACED_CELLS));
    yield mixLayout(mission, { price, below: toBeat() * (1 - 1e-12), stepKm, work: effort.mixWork }, deadline);
    if (mission.urgent.length + mission.bases.length > 0) yield* placedLayouts(mission, price, stepKm, effort, solver);
    if (effort.branchWork === 0 || mission.urgent.length === 0 || deadline.passed()) return;
    // Branching knows nothing of bases. With them it is only one more proposal, from the types that reach everywhere.
    const everywhere = types.filter((type) => reachesAll(mission, type));
    const spec = { area, stepKm: Math.max(1, stepKm), types: everywhere, limitHours, price };
    const work = effort.branchWork / (mission.bases.length > 0 ? 4 : 1);
    yield branchedLayout(spec, mission.urgent, { below: toBeat() * (1 - 1e-12), work }, deadline);
  }

  function* layouts(): Generator<Rect[] | undefined> {
    const most = Math.min(
      LIMITS.regions,
      sumOf(types, (type) => mostRegions(type, mission.missionHours)),
    );
    let hasGrid = false;
    for (const type of byValue(mission, price)) {
      if (hasGrid && deadline.passed()) break;
      const grid = evenGrid(area, type, limitHours, Math.min(most, toBeat() / price(type)));
      hasGrid ||= grid !== undefined;
      yield grid;
    }
    if (!deadline.passed()) yield* searched();
    if (!meets(best)) yield halvedLayout(mission);
  }

  yield best;
  if (types.length === 0) return;
  for (const layout of layouts()) {
    if (!layout || layout.length * minOf(types, price) >= toBeat()) continue;
    yield (best = better(best, scored(mission, aim, assign(mission, layout, solver))));
  }
}

export function bestOf(mission: Mission, aim: Aim, effort: Effort, solver: Solver): Staffed {
  let best: Staffed | undefined;
  for (best of search(mission, aim, effort, solver));
  return best as Staffed;
}
