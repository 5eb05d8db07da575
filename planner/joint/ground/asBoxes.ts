/** Ground that nearly fills its rectangle is shared out as a box would be, which is quick and fits whole lanes. */
import { areaOf } from "../../../model";
import { airframesOf, assign, isTimely, meetsLimits, postingOf, usableTypes, type Watch } from "../../fleet";
import type { AircraftType, StandIn } from "../../flight";
import { boxPlans } from "../boxes/layouts";
import { priceOf } from "../score";
import type { Brief } from "../search";

/** The stand-in leaves out a little of the way home, so its aircraft are slowed, and again if true paths are late. */
const SPEEDS = [0.992, 0.97];

/** The cheapest plan that meets the limits, if it beats the best so far. */
function cheapestOf(brief: Brief): Watch[] | undefined {
  let [best, bar]: [Watch[] | undefined, number] = [undefined, brief.toBeat()];
  for (const watches of boxPlans({ ...brief, toBeat: () => bar }))
    if (meetsLimits(brief.task, watches) && priceOf(watches, brief.price) < bar)
      [best, bar] = [watches, priceOf(watches, brief.price)];
  return best;
}

/** Each box with the true type. Undefined as soon as one is late. Stock and points' own limits may change the types. */
function flownAsPlanned({ task, solver }: Brief, boxes: Watch[]): Watch[] | undefined {
  const watches: Watch[] = [];
  for (const box of boxes
    .filter(({ rect }) => task.flight.hasWork(rect))
    .sort((a, b) => areaOf(b.rect) - areaOf(a.rect))) {
    const type = task.fleet.find(({ name }) => name === box.posting?.type.name) as AircraftType;
    const watch = { rect: box.rect, posting: postingOf(task, box.rect, type) };
    if (!isTimely(task, watch) || !watch.posting?.sweep.withinRadius) return undefined;
    watches.push(watch);
  }
  const holds = meetsLimits(task, watches) && task.fleet.every((type) => airframesOf(watches, type) <= type.stock);
  return holds
    ? watches
    : assign(
        task,
        watches.map(({ rect }) => rect),
        solver,
      );
}

export function* plansAsBoxes(brief: Brief, { flight, fleet }: StandIn): Generator<Watch[]> {
  const { task, price, solver, toBeat } = brief;
  for (const share of SPEEDS) {
    const like = { ...task, flight, fleet: fleet.map((type) => ({ ...type, speedKmh: share * type.speedKmh })) };
    const types = usableTypes(like);
    const boxes = types.length > 0 ? cheapestOf({ ...brief, task: like, types }) : undefined;
    if (!boxes) return;
    const watches = flownAsPlanned(brief, boxes);
    if (watches) yield watches;
    if (toBeat() <= priceOf(boxes, price) * (1 + 1e-9) || solver.deadline.passed()) return;
  }
}
