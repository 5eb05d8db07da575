/** The routes of an earlier timetable, as a start for a search. */
import { distance, flightAlong, groupBy, type Timetable, wholeRoutesOf } from "../../../model";
import type { Depot } from "./crews";
import { routeOf, type SearchRoute } from "./route";

/** Those that its type flew from the depot, each with one lap. Lanes that bend, or that a zone now cuts, are left out. */
export function earlierRoutesFrom(depot: Depot, plan: Timetable): SearchRoute[] {
  const { type, place, flyer } = depot.crew;
  return wholeRoutesOf(plan)
    .filter(
      ({ uav, launch, path }) =>
        uav === type.name &&
        distance(launch, place) < 1e-5 &&
        path.steps.every(([, turnDeg, looks]) => !looks || turnDeg === 0),
    )
    .flatMap((route) => {
      const legs = groupBy(flightAlong(plan, route, Infinity).legs, ({ from, to }) =>
        [from.x, from.y, to.x, to.y].map((km) => km.toFixed(6)).join(),
      );
      const lanes = [...legs.values()].flatMap(([{ from, to }]) => flyer.lanes.exactly(from, to) ?? []);
      return lanes.length > 0 ? routeOf(depot, lanes) : [];
    });
}
