/** A scenario in the terms that the searches use: everything in the plan's frame, and every default resolved. */
import { swathOf } from "./flight/camera";
import type { Position, Rect } from "./geometry";
import { isJoint, type PlanPlace } from "./plan";
import type { Scenario } from "./schema";

export type AircraftType = Scenario["fleet"][number] & { swathKm: number; radiusKm: number; stock: number };

export interface LimitedPoint extends Position {
  limitHours: number;
}

export interface Mission {
  area: Rect;
  fleet: AircraftType[];
  limitHours: number;
  missionHours: number;
  bases: PlanPlace[];
  /** The points whose own limit is tighter than the area's. */
  urgent: LimitedPoint[];
  /** Which type a region gets, of those that meet its limits. */
  prefer: Scenario["assignment"] | "cheapest";
  /** Judge types as Appendix B does: by its estimate, whatever their radius, on its own pattern. */
  asThesis: boolean;
}

/** Times that differ by rounding alone are equal. */
export const within = (hours: number, limitHours: number): boolean => hours <= limitHours + 1e-9;

export function missionOf(scenario: Scenario, area: Rect, points: LimitedPoint[], bases: PlanPlace[]): Mission {
  return {
    area,
    bases,
    fleet: scenario.fleet.map((type) => ({
      ...type,
      swathKm: swathOf(type),
      radiusKm: type.radiusKm ?? Infinity,
      stock: type.stock ?? Infinity,
    })),
    limitHours: scenario.maxRevisitHours,
    missionHours: scenario.missionHours,
    urgent: points.filter((point) => point.limitHours < scenario.maxRevisitHours),
    prefer: isJoint(scenario.method) ? "cheapest" : scenario.assignment,
    asThesis: scenario.method === "thesis",
  };
}

export const withoutStockLimits = (mission: Mission): Mission => ({
  ...mission,
  fleet: mission.fleet.map((type) => ({ ...type, stock: Infinity })),
});
