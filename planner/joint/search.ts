/** Chooses regions and types together: several searches propose layouts, each is staffed, and the best is kept. */
import { minOf, sumOf } from "../../model";
import type { Solver } from "../engines";
import { assign, usableTypes } from "../fleet";
import type { AircraftType } from "../flight";
import type { Task } from "../task";
import { boxLayouts } from "./boxes/layouts";
import type { Effort } from "./effort";
import { type Aim, better, meets, type Price, priceFor, scored, type Staffed } from "./score";

/** What a search for layouts works from. */
export interface Brief {
  task: Task;
  /** The usable types. There is at least one. */
  types: AircraftType[];
  price: Price;
  effort: Effort;
  solver: Solver;
  /** The price of the best plan so far, or Infinity while none meets the limits. */
  toBeat(): number;
}

/** Yields the best so far after each layout. There is a plan whatever the deadline. */
export function* search(task: Task, aim: Aim, effort: Effort, solver: Solver): Generator<Staffed> {
  const types = usableTypes(task);
  const price = priceFor(task, aim);
  let best = scored(task, aim, assign(task, [task.area], solver));
  const toBeat = (): number =>
    meets(best) ? sumOf(best.watches, ({ posting }) => (posting ? price(posting.type) : 0)) : Infinity;

  yield best;
  if (types.length === 0) return;
  for (const layout of boxLayouts({ task, types, price, effort, solver, toBeat })) {
    if (!layout || layout.length * minOf(types, price) >= toBeat()) continue;
    yield (best = better(best, scored(task, aim, assign(task, layout, solver))));
  }
}

export function bestOf(task: Task, aim: Aim, effort: Effort, solver: Solver): Staffed {
  let best: Staffed | undefined;
  for (best of search(task, aim, effort, solver));
  return best as Staffed;
}
