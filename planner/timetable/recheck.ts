/** Flies a timetable's own lanes at its own times, in the scenario as it now stands, and says what no longer holds. */
import {
  DEGREE,
  distance,
  groupBy,
  hasSubregions,
  type InputError,
  inputError,
  maxOf,
  parseTimetableRecheck,
  type Scenario,
  type Timetable,
  type TimetableRecheckInput,
  whyGrounded,
} from "../../model";
import { basisOf, timetableFaults } from "../check";
import { bentPass } from "../coverage";
import { aircraftTypeOf } from "../motion";
import { withRouteProfiles } from "./missions";
import { type NamedBooking, timetableOf, timetableRemarks } from "./report";
import { Crews, type FlownRoute, flyRoute } from "./routes";
import { timetableTaskOf } from "./task";

/** @throws InputError */
export function recheckTimetable(input: TimetableRecheckInput): Timetable {
  const { scenario, routes, schedule } = parseTimetableRecheck(input);
  const task = timetableTaskOf({ ...scenario, method: "timetable" });
  const crews = new Crews(task);
  const types = task.scenario.fleet.map((type) =>
    aircraftTypeOf(type, task.site.frame, task.ground.reservePercent, scenario),
  );
  const flown = new Map(
    routes.map(({ id, partOf, uav, launch, lanes }, i) => {
      const refusal = (why: string): InputError => inputError(["routes", i], `${id} ${why}. Solve again.`);
      const type = types.find(({ name }) => name === uav);
      if (!type) throw refusal(`is flown by ${uav}, which is no longer a UAV type`);
      const why = whyGrounded(type, scenario);
      if (why) throw refusal(`is flown by ${uav}, which ${why}`);
      const crew = crews.at(type, task.site.bases.find((base) => distance(base, launch) < 1e-5) ?? launch);
      if (!crew || (task.site.bases.length > 0 && !crew.base))
        throw refusal("is launched from a place that can no longer be used");
      const passes = lanes.flatMap((lane) => {
        if (Array.isArray(lane))
          return crew.flyer.lanes.exactly({ x: lane[0], y: lane[1] }, { x: lane[2], y: lane[3] }) ?? [];
        const { x, y, headingDeg, steps } = lane.path;
        const pass = bentPass(crew.flyer.aircraft, { x, y, heading: (90 - headingDeg) * DEGREE }, steps);
        if (distance(pass.to, lane.to) > 1e-4)
          throw refusal("follows bends that were laid out for another wind or speed");
        return pass;
      });
      const route = passes.length === lanes.length ? flyRoute(crew, passes) : undefined;
      if (!route) throw refusal("can no longer be flown clear of the no-fly zones");
      return [id, { route, name: { id, ...(partOf !== undefined && { partOf }) } }];
    }),
  );
  const lost = schedule.findIndex(({ route }) => !flown.has(route));
  if (lost >= 0) throw inputError(["schedule", lost, "route"], `There is no route ${schedule[lost].route}.`);
  const routeOfSortie = ({ route }: { route: string }): FlownRoute => flown.get(route)?.route as FlownRoute;
  const highest = new Map(
    [...groupBy(schedule, (sortie) => routeOfSortie(sortie).crew)].map(([crew, own]) => [
      crew,
      maxOf(own, ({ altitudeOffsetM }) => altitudeOffsetM),
    ]),
  );
  const bookings = schedule.map((sortie): NamedBooking => {
    const route = routeOfSortie(sortie);
    const [climbHours, landHours] = route.crew.terminalHours(highest.get(route.crew) as number);
    const { launchHours, airframe, altitudeOffsetM } = sortie;
    return {
      route,
      airframe,
      launchHours,
      landingHours: launchHours + climbHours + route.flight.cycleHours + landHours,
      climbHours,
      offsetM: altitudeOffsetM,
    };
  });
  const names = new Map([...flown.values()].map(({ route, name }) => [route, name]));
  const plan = withRouteProfiles(
    timetableOf(
      task,
      bookings.sort((a, b) => a.launchHours - b.launchHours),
      (route) => names.get(route) as { id: string },
    ),
  );
  const faults = timetableFaults(plan);
  const { notes, warnings } = timetableRemarks(plan, task);
  return {
    ...plan,
    rechecked: true,
    meetsLimits: plan.meetsLimits && faults.length === 0,
    ...(faults.length > 0 && { faults }),
    notes,
    warnings,
  };
}

/** Whether a timetable was solved from this scenario, as far as the plan records it. */
export function timetableAnswers(plan: Timetable, scenario: Scenario): boolean {
  if (scenario.method !== "timetable") return false;
  const own = timetableOf(timetableTaskOf(scenario, plan.replannedHours === undefined ? undefined : plan.frame), []);
  const basis = (one: Timetable): string =>
    JSON.stringify([
      basisOf(one),
      one.periods,
      one.maxAirborne,
      one.goal,
      one.budget,
      one.maxBases,
      hasSubregions(one),
    ]);
  return basis(plan) === basis(own);
}
