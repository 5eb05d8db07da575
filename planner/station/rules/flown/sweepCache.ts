/** Lays out sweeps and patrols in one wind, and remembers them. */
import { isPatrol, type Lane, LIMITS, type Position, type Rect, remembered, sumOf } from "../../../../model";
import {
  type AirspaceParts,
  type Chain,
  chainOver,
  lookingType,
  NO_WAY_HOURS,
  type Pass,
  rectKey,
  TourBuilder,
  tourRoundBends,
  Visits,
  type WatchedGround,
} from "../../../coverage";
import type { Deadline } from "../../../engines";
import { Aircraft, type AircraftType, type Router, routerOver } from "../../../motion";
import type { UrgentPlace } from "../../../site";
import { Pilot } from "../../../sorties";
import { leavesTimeOnStation, type Sweep } from "../flightRules";
import { FlownSweep, type Job } from "./flownSweep";

/** One round of improvement of all the ground takes this much work, which its regions share: a second or two. */
const WORK = 1.05e7;
/** No region needs more than this for each lane, or on convex ground, where strips are hard to beat. */
const WORK_PER_LANE = { any: 3e5, convex: 2e3 };

/** The work for pulling paths taut: for all the ground, and the most for each lane. */
const PULLING_WORK = { all: 3e7, perLane: 5e5 };

/** Straight lanes can still be improved and a path round bends cannot, so that must start this much quicker. */
const BENT_SHARE = 0.96;

const placesKey = (places: UrgentPlace[]): string =>
  places
    .map(({ id, box, limitHours }) => `${id} ${rectKey(box)} ${limitHours}`)
    .sort()
    .join();

/** A first round of lanes, and the work that may go into improving it. */
type Start = Chain & { work: number };

export class SweepCache {
  private readonly aircraft = new Map<string, Aircraft>();
  private readonly routers = new Map<string, Router>();
  private readonly lookingRouters = new Map<string, Router>();
  private readonly pilots = new Map<string, Pilot>();
  private readonly sweeps = new Map<string, Sweep | undefined>();
  private readonly starts = new Map<string, Start | undefined>();
  private readonly chains = new Map<string, Chain>();

  constructor(
    private readonly watched: WatchedGround,
    private readonly wind: Position,
    private readonly deadline: Deadline,
    private readonly rateKm2: (type: AircraftType) => number,
  ) {}

  aircraftOf = (type: AircraftType): Aircraft =>
    remembered(this.aircraft, type.name, () => new Aircraft(type, this.wind));
  workDone = (): number => sumOf([...this.aircraft.values()], ({ work }) => work) / WORK;

  private routerOf(type: AircraftType): Router {
    const { span, site, ground } = this.watched;
    return remembered(this.routers, type.name, () => routerOver(this.aircraftOf(type), ground.noFly, span, site.bases));
  }

  /** Its work is counted apart, so that a camera that looks in a bank costs the search for regions nothing. */
  private pullingOver(rect: Rect, type: AircraftType, laneCount: number): Job["pulling"] {
    const { span, site, ground, km2In } = this.watched;
    const looking = lookingType(type, this.aircraftOf(type));
    return (
      looking && {
        router: () =>
          remembered(this.lookingRouters, type.name, () =>
            routerOver(new Aircraft(looking, this.wind), ground.noFly, span, site.bases),
          ),
        work: Math.min(PULLING_WORK.perLane * laneCount, (PULLING_WORK.all * km2In(rect)) / km2In(site.area)),
      }
    );
  }

  /** The part of the air that each base is in. */
  private partsWithBases(type: AircraftType): AirspaceParts {
    const [{ airspace }, { bases }] = [this.routerOf(type), this.watched.site];
    return bases.length > 0 ? bases.map((base) => airspace?.partAt(airspace.nearestOpen(base) ?? base)) : undefined;
  }

  private chainFor = (type: AircraftType, places: UrgentPlace[], airspaceParts: AirspaceParts): Chain =>
    remembered(this.chains, `${type.name} ${airspaceParts} ${placesKey(places)}`, () =>
      chainOver(this.routerOf(type), places, airspaceParts, this.deadline),
    );

  private builderOf = (rect: Rect, type: AircraftType): TourBuilder =>
    new TourBuilder(this.routerOf(type), this.watched.cellsFor(rect, type.swathKm), this.deadline);

  private laidOut(rect: Rect, type: AircraftType): Start | undefined {
    const { km2In, hasWork, site } = this.watched;
    if (!hasWork(rect) || Math.sqrt(km2In(rect)) / type.swathKm > LIMITS.pathLanes) return undefined;
    const builder = this.builderOf(rect, type);
    const timedTour = builder.first(this.partsWithBases(type));
    const perLane = builder.ground.length === 1 && !builder.router.airspace ? WORK_PER_LANE.convex : WORK_PER_LANE.any;
    return {
      builder,
      timedTour,
      work: Math.min(perLane * timedTour.tour.length, (WORK * km2In(rect)) / km2In(site.area)),
    };
  }

  private from(
    { builder, timedTour, work }: Start,
    rect: Rect,
    type: AircraftType,
    places: UrgentPlace[],
    bent?: Sweep,
  ): Sweep | undefined {
    const { watched } = this;
    const airspaceParts = this.partsWithBases(type);
    const bases = watched.site.bases.filter((_, i) => airspaceParts?.[i] === builder.airspacePart);
    if (timedTour.tour.length === 0 || (airspaceParts && bases.length === 0)) return undefined;
    const pilot = type.isPiloted
      ? remembered(this.pilots, type.name, () => new Pilot(builder.router, watched.ground.noFly))
      : undefined;
    const visits = new Visits(type, places, (some) => this.chainFor(type, some, [builder.airspacePart]));
    const visiting = (tour: Pass[]): Pass[] | undefined =>
      places.length === 0 ? undefined : isPatrol(rect) ? visits.alone(builder, tour) : visits.during(builder, tour);
    const [rings, leastHours] = [watched.ringsIn(rect), watched.mustSeeKm2(rect) / this.rateKm2(type)];
    const pulling = work > 0 ? this.pullingOver(rect, type, timedTour.tour.length) : undefined;
    const sweep = new FlownSweep(
      { builder, pilot, rect, type, bases, rings, work, leastHours, visiting, bent, pulling },
      timedTour,
    );
    return leavesTimeOnStation(type, sweep) ? sweep : undefined;
  }

  sweep(rect: Rect, type: AircraftType, places: UrgentPlace[]): Sweep | undefined {
    const key = `${rectKey(rect)} ${type.name}`;
    return remembered(this.sweeps, `${key} ${placesKey(places)}`, () => {
      const start = isPatrol(rect)
        ? { ...this.chainFor(type, places, this.partsWithBases(type)), work: 0 }
        : remembered(this.starts, key, () => this.laidOut(rect, type));
      const timedTour =
        start && places.length === 0 ? tourRoundBends(start.builder, type, this.watched.ringsIn(rect)) : undefined;
      const bent = start && timedTour && this.from({ builder: start.builder, timedTour, work: 0 }, rect, type, places);
      const straight = start && this.from(start, rect, type, places, bent);
      const isBetter =
        bent &&
        (!straight ||
          (bent.revisitHours < BENT_SHARE * straight.revisitHours &&
            bent.unseenKm2 <= straight.unseenKm2 + 1e-6 &&
            (bent.withinRadius || !straight.withinRadius)));
      return isBetter ? bent : straight;
    });
  }

  /** Undefined if the lanes cannot be flown in their order, or if in open air they leave ground unseen. */
  along(rect: Rect, type: AircraftType, places: UrgentPlace[], lanes: Lane[]): Sweep | undefined {
    const builder = this.builderOf(rect, type);
    const { airspace } = builder.router;
    const tour = lanes.flatMap(([x0, y0, x1, y1]) => builder.lanes.exactly({ x: x0, y: y0 }, { x: x1, y: y1 }) ?? []);
    if (tour.length === 0 || tour.length < lanes.length) return undefined;
    if (!airspace && builder.lanes.unseenBy(tour, builder.ground).length > 0) return undefined;
    builder.airspacePart = airspace?.partAt(tour[0].from);
    const hours = builder.links.cycleHours(tour);
    return hours < NO_WAY_HOURS
      ? this.from({ builder, timedTour: { tour, hours }, work: 0 }, rect, type, places)
      : undefined;
  }
}
