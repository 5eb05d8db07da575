/** Ground that nearly fills its rectangle is shared out as a box would be, which is quick and fits whole lanes. */
import { assign, meetsLimits, usableTypes, type Watch } from "../../fleet";
import type { StandIn } from "../../flight";
import { boxPlans } from "../boxes/layouts";
import { priceOf } from "../score";
import type { Brief } from "../search";

/** While true paths miss the limits, the stand-in's aircraft are slowed to these shares of their speed. */
const SPEEDS = [1, 0.992, 0.975];

/** The cheapest plan that meets the limits, if it beats the best so far. */
function cheapestOf(brief: Brief): Watch[] | undefined {
  let [best, bar]: [Watch[] | undefined, number] = [undefined, brief.toBeat()];
  for (const watches of boxPlans({ ...brief, toBeat: () => bar }))
    if (meetsLimits(brief.task, watches) && priceOf(watches, brief.price) < bar)
      [best, bar] = [watches, priceOf(watches, brief.price)];
  return best;
}

export function* plansAsBoxes(brief: Brief, { flight, fleet }: StandIn): Generator<Watch[]> {
  const { task, price, solver, toBeat } = brief;
  for (const share of SPEEDS) {
    const like = { ...task, flight, fleet: fleet.map((type) => ({ ...type, speedKmh: share * type.speedKmh })) };
    const types = usableTypes(like);
    const boxes = types.length > 0 ? cheapestOf({ ...brief, task: like, types }) : undefined;
    if (!boxes) return;
    yield assign(
      task,
      boxes.map(({ rect }) => rect),
      solver,
    );
    if (toBeat() <= priceOf(boxes, price) * (1 + 1e-9) || solver.deadline.passed()) return;
  }
}
