/**
 * For stock too large to try every mix: each type, the best value first, takes the widest strip that its stock keeps.
 */
import { mostRegions } from "../fleet/posting";
import { type Axis, cutAt, type Rect, spanOf } from "../geometry";
import { LIMITS } from "../limits";
import type { Mission } from "../mission";
import { byValue } from "./bound";
import { evenGrid, type Price } from "./shapes";

const BISECTIONS = 12;

/** Ground that is left when the stock runs out becomes one last region. */
export function stripLayout(mission: Mission, price: Price, axis: Axis): Rect[] {
  const regions: Rect[] = [];
  let rest = mission.area;
  for (const type of byValue(mission, price)) {
    const most = Math.min(mostRegions(type, mission.missionHours), LIMITS.regions - 1 - regions.length);
    const all = evenGrid(rest, type, mission.limitHours, most);
    if (all) return [...regions, ...all];
    let [low, high] = spanOf(rest, axis);
    let strip: Rect[] = [];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      const cells = evenGrid(cutAt(rest, axis, middle)[0], type, mission.limitHours, most);
      if (cells) [low, strip] = [middle, cells];
      else high = middle;
    }
    regions.push(...strip);
    rest = cutAt(rest, axis, low)[1];
  }
  return [...regions, rest];
}
