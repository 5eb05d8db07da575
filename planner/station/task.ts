/** A scenario in the terms that the searches use: everything in the plan's frame, and every default resolved. */
import { isJoint, type PlanPlace, type Rect, type Scenario } from "../../model";
import { deadlineIn } from "../engines";
import { type AircraftType, aircraftTypeOf } from "../motion";
import { type Site, spacedFleet, type UrgentPlace, urgentPlacesOf } from "../site";
import { type FlightRules, flightRulesOf, inParts } from "./rules";

export interface Task {
  area: Rect;
  fleet: AircraftType[];
  limitHours: number;
  missionHours: number;
  bases: PlanPlace[];
  flight: FlightRules;
  /** Large ones come in parts, so that aircraft can share them. */
  urgent: UrgentPlace[];
  /** Which type a region gets, of those that meet its limits. */
  prefer: Scenario["assignment"] | "cheapest";
  /** Judge types as Appendix B does: by its estimate, whatever their radius, on its own pattern. */
  asThesis: boolean;
}

/** Once the deadline has passed, paths are no longer improved. */
export function taskOf(scenario: Scenario, site: Site, deadline = deadlineIn(Infinity)): Task {
  const { area, bases } = site;
  const fleet = spacedFleet(scenario, site).map((type) =>
    aircraftTypeOf(type, site.frame, site.ground?.reservePercent, scenario),
  );
  const flight = flightRulesOf(site, fleet, deadline);
  const urgent = urgentPlacesOf(site, scenario.maxRevisitHours);
  return {
    area,
    bases,
    flight,
    fleet,
    limitHours: scenario.maxRevisitHours,
    missionHours: scenario.missionHours,
    urgent: inParts(
      urgent.filter((place) => place.rings.length > 0 || flight.canSee(place)),
      fleet,
      flight,
    ),
    prefer: isJoint(scenario.method) ? "cheapest" : scenario.assignment,
    asThesis: scenario.method === "thesis",
  };
}

export const withoutStockLimits = (task: Task): Task => ({
  ...task,
  fleet: task.fleet.map((type) => ({ ...type, stock: Infinity })),
});
