/** Finds routes for one type over some ground, from one or more depots, and improves them by simulated annealing. */
import {
  boundsOf,
  centreOf,
  compareScores,
  distance,
  type HalfPlane,
  leastBy,
  range,
  type Ring,
  seededRandom,
  sumOf,
  type Timetable,
} from "../../../model";
import { type Cell, cellsKm2, cellsWithin, LaneMoves, NO_WAY_HOURS, sideDirections, TourBuilder } from "../../coverage";
import type { Deadline } from "../../engines";
import { type BentRoutes, bentRoutesOver } from "./bentRoutes";
import type { Depot, Flyer } from "./crews";
import { cutDown } from "./cutDown";
import { earlierRoutesFrom } from "./earlierRoutes";
import { type FlownRoute, flyRoute, limitBroken } from "./flownRoute";
import { tourOfPoints } from "./pointTour";
import {
  airframesFor,
  allLanesOf,
  busyHoursOf,
  lanesOfRoute,
  Prices,
  type RouteLimits,
  routeOf,
  type SearchRoute,
} from "./route";
import { RouteMoves } from "./routeMoves";
import { splitTour } from "./split";

/** A try may be dearer by about this share of a turn at first, and by none at the end. */
const EASE = 0.35;
/** Up to this many lanes, a search is soon stuck, so several starts do better than one long run. */
const FEW_LANES = 70;
/** The price of an excess is looked at again after so many tries. */
const PRICING_TRIES = 60;
/** A lane remembers its links to this many others, most of which are long gone by then. */
const MAX_REMEMBERED = 400;

/** The cells that are nearer to each depot than to the others. */
function cellsByDepot(cells: Cell[], depots: Depot[]): Cell[][] {
  const box = boundsOf(cells);
  return depots.map(({ crew: { place } }) => {
    const sides = depots
      .filter(({ crew }) => crew.place !== place)
      .map(({ crew: { place: other } }): HalfPlane => {
        const km = distance(place, other);
        const [x, y] = [(other.x - place.x) / km, (other.y - place.y) / km];
        return { x, y, most: x * place.x + y * place.y + km / 2 };
      });
    return cellsWithin(cells, sides, box);
  });
}

export class RouteSearch {
  /** The best so far. They keep to the limits, and see all the ground that the depots can reach. */
  routes: SearchRoute[] = [];
  readonly flyer: Flyer;
  /** Of its first routes, as a measure of its size. */
  readonly laneCount: number;
  private readonly bent?: BentRoutes;
  private readonly prices: Prices;
  private readonly moves: RouteMoves;
  private readonly random = seededRandom(1);
  private readonly shares: { depot: Depot; builder: TourBuilder }[];
  private readonly flownRoutes = new WeakMap<SearchRoute, FlownRoute>();
  /** Whether new strips over all the ground would see as much as the routes do. */
  private mayStartAfresh: boolean;
  /** Its routes are those that an earlier search ended with, so more work would gain little. */
  private isSettled = false;

  /** The depots must all be in one part of the airspace. `rings` are the ground that the cells stand for, if it is known. */
  constructor(
    readonly cells: Cell[],
    readonly depots: Depot[],
    readonly limits: RouteLimits,
    private readonly stepM: number,
    private readonly deadline: Deadline,
    rings: Ring[] = [],
  ) {
    const { flyer, airspacePart } = depots[0].crew;
    const builderOver = (own: Cell[]): TourBuilder =>
      Object.assign(new TourBuilder(flyer.router, own, deadline, flyer.links), { airspacePart });
    this.flyer = flyer;
    this.prices = new Prices(limits, flyer.type.turnaroundHours);
    this.moves = new RouteMoves(builderOver(cells), this.random, depots, this.prices);
    this.shares = cellsByDepot(cells, depots).flatMap((own, i) =>
      own.length > 0 ? { depot: depots[i], builder: builderOver(own) } : [],
    );
    this.mayStartAfresh = !cells.every(({ isPoint }) => isPoint);
    this.routes = this.flyable(
      this.shares.flatMap(({ depot, builder }) =>
        splitTour(
          depot,
          this.mayStartAfresh ? builder.first([airspacePart]).tour : tourOfPoints(builder, depot, 0),
          this.prices,
        ),
      ),
    );
    this.laneCount = Math.max(allLanesOf(this.routes).length, this.mayStartAfresh ? 0 : cells.length);
    const unseenKm2 = cellsKm2(flyer.lanes.unseenBy(allLanesOf(this.routes), cells));
    this.mayStartAfresh &&= unseenKm2 < 1e-9;
    const bent = bentRoutesOver(builderOver(cells), rings, depots, limits, (route) => !this.limitBrokenBy(route));
    if (bent && cellsKm2(bent.unseen) <= unseenKm2 + 1e-9) this.bent = bent;
  }

  /** Takes up an earlier timetable's routes, cut again where they are now too long, if they see as much and do better. */
  startFrom(plan: Timetable): void {
    const earlier = this.depots.flatMap((depot) => (depot.prefix.length > 0 ? [] : earlierRoutesFrom(depot, plan)));
    const routes = this.flyable(
      earlier.flatMap((route) =>
        this.prices.allows(route) ? route : splitTour(route.depot, lanesOfRoute(route), this.prices),
      ),
    );
    const unseenKm2 = (own: SearchRoute[]): number => cellsKm2(this.flyer.lanes.unseenBy(allLanesOf(own), this.cells));
    if (routes.length === 0 || unseenKm2(routes) > unseenKm2(this.routes)) return;
    this.routes = this.better(this.routes, routes);
    this.isSettled = this.routes === routes && routes.every((route) => earlier.includes(route));
  }

  /** Routes round the bends of a band, if they do better than the straight ones and need no more airframes than this. */
  bentWithin(airframes: number): BentRoutes | undefined {
    const { bent } = this;
    const score = bent && this.scoreOf(bent.routes);
    return score && score[0] <= airframes && compareScores(score, this.scoreOf(this.routes)) < 0 ? bent : undefined;
  }

  /** A route that breaks none is remembered as it is flown. */
  private limitBrokenBy(route: SearchRoute): ReturnType<typeof limitBroken> {
    if (this.flownRoutes.has(route)) return undefined;
    const flown = this.flown(route) as FlownRoute | undefined;
    const broken = flown ? limitBroken(flown, (this.flyer.heightCount - 1) * this.stepM) : "radius";
    if (flown && !broken) this.flownRoutes.set(route, flown);
    return broken;
  }

  flown(route: SearchRoute): FlownRoute {
    return (this.flownRoutes.get(route) ??
      flyRoute(route.depot.crew, [...route.depot.prefix, ...lanesOfRoute(route)])) as FlownRoute;
  }

  /** The search only estimates a mission file's items and time. A route that fails the true test is cut, and the estimate tightened. */
  private flyable(routes: SearchRoute[]): SearchRoute[] {
    const { limits } = this;
    return routes.flatMap((route) => {
      const broken = this.limitBrokenBy(route);
      if (!broken) return route;
      const lanes = lanesOfRoute(route);
      if (lanes.length === 1 && broken !== "endurance") return [];
      if (broken === "radius")
        return this.flyable(
          [lanes.slice(0, lanes.length >> 1), lanes.slice(lanes.length >> 1)].map((half) => routeOf(route.depot, half)),
        );
      if (broken === "items") limits.lanes = Math.min(limits.lanes, Math.floor(0.93 * lanes.length));
      else limits.hours = Math.min(limits.hours, 0.995 * route.hours);
      return this.flyable(splitTour(route.depot, lanes, this.prices));
    });
  }

  /** The routes, less some ground if they need more airframes than this. */
  within(airframes: number, hasBases: boolean): SearchRoute[] {
    return this.flyable(cutDown(this.routes, this.prices, airframes, hasBases));
  }

  /** Less is better: the airframes, and then the hours in the air and in turnaround. */
  private scoreOf(routes: SearchRoute[]): number[] {
    return [
      airframesFor(routes, this.limits.intervalHours),
      sumOf(routes, ({ hours }) => hours + this.prices.turnaroundHours),
    ];
  }

  private better(a: SearchRoute[], b: SearchRoute[]): SearchRoute[] {
    return b.every(this.prices.allows) && compareScores(this.scoreOf(b), this.scoreOf(a)) < 0 ? b : a;
  }

  /** With several crews, asks the one with the most idle time to do with one airframe fewer, if the others have room. */
  private setBudgets(): void {
    const { intervalHours } = this.limits;
    const busy = busyHoursOf(this.routes);
    const budgets = new Map(
      this.depots.map(({ crew }) => [crew, intervalHours * Math.ceil((busy.get(crew) ?? 0) / intervalHours)]),
    );
    const idle = [...busy].map(([crew, hours]) => ({ crew, hours: (budgets.get(crew) as number) - hours }));
    if (sumOf(idle, ({ hours }) => hours) > 1.1 * intervalHours && this.random() < 0.6) {
      const { crew } = leastBy(idle, ({ hours }) => -hours * (1 + 0.3 * this.random()));
      budgets.set(crew, (budgets.get(crew) as number) - intervalHours);
    }
    this.prices.budgets = new Map(
      this.depots.length > 1 ? [...budgets].map(([crew, hours]) => [crew, 0.995 * hours]) : [],
    );
  }

  private annealed(start: SearchRoute[], work: number): SearchRoute[] | undefined {
    const {
      prices,
      random,
      flyer: { aircraft },
    } = this;
    const end = aircraft.work + work;
    let [now, best] = [start, start.every(prices.allows) ? start : undefined];
    let [price, allowed] = [prices.ofAll(now), 0];
    for (let tries = 1; aircraft.work < end && !this.deadline.passed(); tries++) {
      aircraft.work += 50 + 2 * sumOf(now, ({ tour }) => tour.length);
      const next = this.moves.tried(now);
      const nextPrice = next?.length ? prices.ofAll(next) : Infinity;
      const easeHours = (EASE * (aircraft.aboutKm / aircraft.meanKmh) * Math.max(0, end - aircraft.work)) / work;
      if (next && nextPrice < NO_WAY_HOURS && next.every(prices.allows)) best = best ? this.better(best, next) : next;
      if (next && nextPrice <= price - easeHours * Math.log(1 - random())) [now, price] = [next, nextPrice];
      allowed += Number(now.every(prices.allows));
      if (tries % PRICING_TRIES > 0) continue;
      // The search does best when about half of the routes that it passes through are allowed.
      prices.excessPrice = Math.max(0.3, Math.min(30, prices.excessPrice * (allowed < PRICING_TRIES / 2 ? 1.15 : 0.9)));
      [price, allowed] = [prices.ofAll(now), 0];
      for (const { tour } of now)
        for (const pass of tour)
          for (const known of [pass.leastTo, pass.hoursTo, pass.back.leastTo, pass.back.hoursTo])
            if (known.size > MAX_REMEMBERED) known.clear();
    }
    prices.excessPrice = 3;
    return best;
  }

  /** Strips over all the ground in a new direction, often one that leads to the depot, cut into routes. */
  private freshStart(): SearchRoute[] | undefined {
    const { random } = this;
    const all: SearchRoute[] = [];
    for (const { depot, builder } of this.shares) {
      const [middle, { place }] = [centreOf(boundsOf(builder.ground)), depot.crew];
      const directions = [
        ...sideDirections(builder.ground, 3),
        Math.atan2(middle.y - place.y, middle.x - place.x),
        Math.PI * random(),
      ];
      const own = random() < 0.5 ? [this.moves.pick(directions)] : range(6).map(() => Math.PI * random());
      const strips = new LaneMoves(builder, random).afresh(own);
      const routes = strips ? splitTour(depot, strips.tour, this.prices, this.moves.pick([0, 0.04, 0.1])) : [];
      all.push(...routes);
    }
    return this.flyer.lanes.unseenBy(allLanesOf(all), this.cells).length === 0 ? all : undefined;
  }

  /** Tours of points are a problem of their own, whose answer the search then only tidies. */
  private improvePoints(work: number): void {
    const routes = this.shares.flatMap(({ depot, builder }) =>
      splitTour(depot, tourOfPoints(builder, depot, work / this.shares.length), this.prices),
    );
    const unseen = (own: SearchRoute[]): number => this.flyer.lanes.unseenBy(allLanesOf(own), this.cells).length;
    if (unseen(routes) <= unseen(this.routes)) this.routes = this.better(this.routes, this.flyable(routes));
  }

  improve(work: number): void {
    if (this.routes.length === 0 || this.isSettled || this.deadline.passed()) return;
    const { aircraft } = this.flyer;
    const end = aircraft.work + work;
    if (this.cells.every(({ isPoint }) => isPoint)) this.improvePoints((aircraft.turnKm > 0 ? 0.3 : 0.9) * work);
    this.setBudgets();
    let best = this.routes;
    const [isFew, startsEnd] = [
      this.laneCount <= FEW_LANES,
      aircraft.work + (this.laneCount <= FEW_LANES ? 0.55 : 0.1) * work,
    ];
    while (this.mayStartAfresh && aircraft.work < startsEnd && !this.deadline.passed()) {
      const start = this.freshStart();
      aircraft.work += 100;
      best = this.better(best, (start && isFew ? this.annealed(start, work / 9) : start) ?? best);
    }
    best = this.better(best, this.annealed(best, Math.max(1, end - aircraft.work)) ?? best);
    this.routes = this.better(this.routes, this.flyable(best));
  }
}
