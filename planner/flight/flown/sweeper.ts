/** Lays out sweeps and patrols in one wind, and remembers them. */
import { isPatrol, type Lane, LIMITS, type Position, type Rect, remembered, sumOf } from "../../../model";
import type { Deadline } from "../../engines";
import type { UrgentPlace } from "../../site";
import { type AircraftType, leavesTimeOnStation, type Sweep } from "../flightModel";
import { Aircraft } from "./aircraft";
import { Coverer, type Rooms } from "./cover";
import { FlownSweep } from "./flownSweep";
import { type Land, rectKey } from "./land";
import type { Pass } from "./lanes";
import { Pilot } from "./pilot";
import { type Router, routerOver } from "./router";
import { NO_WAY_HOURS } from "./tour";
import { type Chain, chainOver, Visits } from "./visits";

/** One round of improvement of all the ground takes this much work, which its regions share: a second or two. */
const WORK = 1.05e7;
/** No region needs more than this for each lane, or on convex ground, where strips are hard to beat. */
const WORK_PER_LANE = { any: 3e5, convex: 2e3 };

const placesKey = (places: UrgentPlace[]): string =>
  places
    .map(({ id, box, limitHours }) => `${id} ${rectKey(box)} ${limitHours}`)
    .sort()
    .join();

/** A first round of lanes, and the work that may go into improving it. */
type Start = Chain & { work: number };

export class Sweeper {
  private readonly aircraft = new Map<string, Aircraft>();
  private readonly routers = new Map<string, Router>();
  private readonly pilots = new Map<string, Pilot>();
  private readonly sweeps = new Map<string, Sweep | undefined>();
  private readonly starts = new Map<string, Start | undefined>();
  private readonly chains = new Map<string, Chain>();

  constructor(
    private readonly land: Land,
    private readonly wind: Position,
    private readonly deadline: Deadline,
    private readonly rateKm2: (type: AircraftType) => number,
  ) {}

  aircraftOf = (type: AircraftType): Aircraft =>
    remembered(this.aircraft, type.name, () => new Aircraft(type, this.wind));
  workDone = (): number => sumOf([...this.aircraft.values()], ({ work }) => work) / WORK;

  private routerOf(type: AircraftType): Router {
    const { span, site, ground } = this.land;
    return remembered(this.routers, type.name, () => routerOver(this.aircraftOf(type), ground.noFly, span, site.bases));
  }

  /** The part of the air that each base is in. */
  private roomsFor(type: AircraftType): Rooms {
    const [{ airspace }, { bases }] = [this.routerOf(type), this.land.site];
    return bases.length > 0 ? bases.map((base) => airspace?.roomOf(airspace.nearestOpen(base) ?? base)) : undefined;
  }

  private chainFor = (type: AircraftType, places: UrgentPlace[], rooms: Rooms): Chain =>
    remembered(this.chains, `${type.name} ${rooms} ${placesKey(places)}`, () =>
      chainOver(this.routerOf(type), places, rooms, this.deadline),
    );

  private covererOf = (rect: Rect, type: AircraftType): Coverer =>
    new Coverer(this.routerOf(type), this.land.cellsFor(rect, type.swathKm), this.deadline);

  private laidOut(rect: Rect, type: AircraftType): Start | undefined {
    const { km2In, hasWork, site } = this.land;
    if (!hasWork(rect) || Math.sqrt(km2In(rect)) / type.swathKm > LIMITS.pathLanes) return undefined;
    const coverer = this.covererOf(rect, type);
    const cover = coverer.first(this.roomsFor(type));
    const perLane = coverer.ground.length === 1 && !coverer.router.airspace ? WORK_PER_LANE.convex : WORK_PER_LANE.any;
    return { coverer, cover, work: Math.min(perLane * cover.tour.length, (WORK * km2In(rect)) / km2In(site.area)) };
  }

  private from(
    { coverer, cover, work }: Start,
    rect: Rect,
    type: AircraftType,
    places: UrgentPlace[],
  ): Sweep | undefined {
    const { land } = this;
    const rooms = this.roomsFor(type);
    const bases = land.site.bases.filter((_, i) => rooms?.[i] === coverer.room);
    if (cover.tour.length === 0 || (rooms && bases.length === 0)) return undefined;
    const pilot = type.isPiloted
      ? remembered(this.pilots, type.name, () => new Pilot(coverer.router, land.ground.noFly))
      : undefined;
    const visits = new Visits(type, places, (some) => this.chainFor(type, some, [coverer.room]));
    const visiting = (tour: Pass[]): Pass[] | undefined =>
      places.length === 0 ? undefined : isPatrol(rect) ? visits.alone(coverer, tour) : visits.during(coverer, tour);
    const [rings, leastHours] = [land.ringsIn(rect), land.mustSeeKm2(rect) / this.rateKm2(type)];
    const sweep = new FlownSweep({ coverer, pilot, rect, type, bases, rings, work, leastHours, visiting }, cover);
    return leavesTimeOnStation(type, sweep) ? sweep : undefined;
  }

  sweep(rect: Rect, type: AircraftType, places: UrgentPlace[]): Sweep | undefined {
    const key = `${rectKey(rect)} ${type.name}`;
    return remembered(this.sweeps, `${key} ${placesKey(places)}`, () => {
      const start = isPatrol(rect)
        ? { ...this.chainFor(type, places, this.roomsFor(type)), work: 0 }
        : remembered(this.starts, key, () => this.laidOut(rect, type));
      return start && this.from(start, rect, type, places);
    });
  }

  /** Undefined if the lanes cannot be flown in their order, or if in open air they leave ground unseen. */
  along(rect: Rect, type: AircraftType, places: UrgentPlace[], lanes: Lane[]): Sweep | undefined {
    const coverer = this.covererOf(rect, type);
    const { airspace } = coverer.router;
    const tour = lanes.flatMap(([x0, y0, x1, y1]) => coverer.lanes.exactly({ x: x0, y: y0 }, { x: x1, y: y1 }) ?? []);
    if (tour.length === 0 || tour.length < lanes.length) return undefined;
    if (!airspace && coverer.lanes.unseenBy(tour, coverer.ground).length > 0) return undefined;
    coverer.room = airspace?.roomOf(tour[0].from);
    const hours = coverer.links.cycleHours(tour);
    return hours < NO_WAY_HOURS
      ? this.from({ coverer, cover: { tour, hours }, work: 0 }, rect, type, places)
      : undefined;
  }
}
