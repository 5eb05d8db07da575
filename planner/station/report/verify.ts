/** Checks a plan from its own numbers before anyone sees it. A fault here is a bug in the planner. */
import { depthIn, type Plan, type Position, sumOf } from "../../../model";
import { failedCheck, flownFaults } from "../../check";
import type { Task } from "../task";
import { holdAll, rectsAt } from "./cuts";
import { timedFaults } from "./timedFaults";

function* faults(plan: Plan, task: Task, onBorders: Position[]): Generator<string> {
  if (!holdAll(task, plan.regions)) yield "the subregions do not tile the area";
  yield* plan.version === 1 ? timedFaults(plan, task) : flownFaults(plan);
  const touching = rectsAt(plan.regions, onBorders);
  for (const [i, place] of onBorders.entries())
    if (touching[i].some((r) => depthIn(plan.regions[r], place) > 0))
      yield `(${place.x}, ${place.y}) is inside a subregion`;
  for (const type of task.fleet) {
    const own = plan.regions.filter((region) => region.uav === type.name);

    if (!plan.rechecked && sumOf(own, (region) => region.airframes) > type.stock)
      yield `it uses more ${type.name} than are in stock`;
  }
}

/** `onBorders` are the places that the method must not leave inside a region. */
export function verify(plan: Plan, task: Task, onBorders: Position[]): void {
  for (const fault of faults(plan, task, onBorders)) throw failedCheck(fault);
}
