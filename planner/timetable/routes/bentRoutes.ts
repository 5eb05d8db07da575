/** Routes that follow a thin band of ground, or a zone's edge, round its bends. They are cut from one tour, and no search improves them. */
import { distance, groupBy, leastBy, type Ring } from "../../../model";
import { type Cell, partOfBend, type TourBuilder, tourRoundBends, unseenByBends } from "../../coverage";
import type { Depot } from "./crews";
import { allLanesOf, lanesOfRoute, Prices, type RouteLimits, routeOf, type SearchRoute } from "./route";
import { PIECE_SHARE, piecesOf, splitTour } from "./split";

export interface BentRoutes {
  routes: SearchRoute[];
  unseen: Cell[];
}

/** The shares of the longest sortie that are tried, until an autopilot's list holds every route. */
const LENGTH_SHARES = [0.99, 0.95, 0.8, 0.6, 0.45, 0.3];

/** A bend that was cut runs one step on, so that no wedge of ground is left between its route and the next. */
const withRunOn = (route: SearchRoute): SearchRoute =>
  routeOf(
    route.depot,
    lanesOfRoute(route).map((pass) =>
      pass.partOf && pass.steps ? partOfBend(route.depot.crew.flyer.aircraft, pass, 0, pass.steps.length + 1) : pass,
    ),
  );

/** Undefined unless the type looks in a bank, the rings have a bend that it can follow, and every route can be flown. */
export function bentRoutesOver(
  builder: TourBuilder,
  rings: Ring[],
  depots: Depot[],
  limits: RouteLimits,
  canFly: (route: SearchRoute) => boolean,
): BentRoutes | undefined {
  const { flyer } = depots[0].crew;
  const tour = tourRoundBends(builder, flyer.type, rings)?.tour;
  if (!tour) return undefined;
  const byDepot = groupBy(
    tour.flatMap((pass) => piecesOf(flyer, pass, PIECE_SHARE * limits.hours)),
    ({ from }) => leastBy(depots, ({ crew }) => distance(crew.place, from)),
  );
  for (const share of LENGTH_SHARES) {
    const prices = new Prices({ ...limits, hours: share * limits.hours }, flyer.type.turnaroundHours);
    const routes = [...byDepot].flatMap(([depot, pieces]) => splitTour(depot, pieces, prices)).map(withRunOn);
    if (routes.length > 0 && routes.every((route) => route.hours <= limits.hours && canFly(route)))
      return { routes, unseen: unseenByBends(builder, flyer.type, allLanesOf(routes), rings) };
  }
  return undefined;
}
