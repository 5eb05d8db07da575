/** Flown flight: any ground, true turns, wind and no-fly zones. */
import {
  areaOf,
  boundsOf,
  boxAround,
  centreOf,
  combined,
  depthIn,
  distance,
  dot,
  figure,
  halfPerimeter,
  heightOf,
  hullOf,
  isPatrol,
  LIMITS,
  MAX_UNSEEN_SHARE,
  maxOf,
  minOf,
  type Position,
  type Rect,
  type Ring,
  ringOfCircle,
  ringsKm2,
  ringsOf,
  ringsWithin,
  sidesOf,
  sumOf,
  turnRadiusOf,
  widthOf,
  windIn,
  windLimitOf,
} from "../../../model";
import type { Deadline } from "../../engines";
import type { Ground, Site, UrgentPlace } from "../../site";
import {
  type AircraftType,
  type FlightModel,
  leavesTimeOnStation,
  type Patrolling,
  type Plot,
  type StandIn,
  type Sweep,
} from "../flightModel";
import { timedFlight } from "../timed/timedFlight";
import { Aircraft, FULL_TURN } from "./aircraft";
import { Airspace } from "./airspace";
import { inReachKm2, rateKm2, returningKm2 } from "./capacity";
import { type Cell, cellsIn } from "./cells";
import { type Cover, Coverer, type Rooms } from "./cover";
import { FlownSweep, type Job } from "./flownSweep";
import type { Pass } from "./lanes";
import { timedLike } from "./likeTimed";
import { Pilot } from "./pilot";
import { GroundPlot } from "./plot";
import { Router } from "./router";
import { hiddenPoints, spanWatched, specksOf } from "./specks";
import { type Chain, chainOver, Visits } from "./visits";

/** One round of improvement of all the ground takes this much work, which its regions share: a second or two. */
const WORK = 1.05e7;
/** No region needs more than this for each lane, or on convex ground, where strips are hard to beat. */
const WORK_PER_LANE = { any: 3e5, convex: 2e3 };
/** Cells follow the ground to within this share of a swath or, for guesses, of the site's size. */
const GRAIN = { swath: 0.3, site: 1 / 64 };
const NEARLY_FULL = 0.85;

const remembered = <T>(known: Map<string, T>, key: string, make: () => T): T =>
  known.has(key) ? (known.get(key) as T) : (known.set(key, make()).get(key) as T);

const keyOf = ({ x0, y0, x1, y1 }: Rect): string => `${x0} ${y0} ${x1} ${y1}`;

const keyOfPlaces = (places: UrgentPlace[]): string =>
  places
    .map(({ id, box, limitHours }) => `${id} ${keyOf(box)} ${limitHours}`)
    .sort()
    .join();

/** A region's first round of lanes. */
interface Start {
  job: Job;
  cover: Cover;
}

export class FlownFlight implements FlightModel {
  readonly prefersFewerAirframes = true;
  wasHurried = false;
  private readonly wind: Position;
  private readonly windKmh: number;
  /** Around all that there is to watch. */
  private readonly span: Rect;
  private readonly hidden: Position[];
  private readonly specks: Cell[];
  private readonly deadline: Deadline;
  private readonly aircraft = new Map<string, Aircraft>();
  private readonly routers = new Map<string, Router>();
  private readonly pilots = new Map<string, Pilot>();
  private readonly rings = new Map<string, Ring[]>();
  private readonly sweeps = new Map<string, Sweep | undefined>();
  private readonly starts = new Map<string, Start | undefined>();
  private readonly chains = new Map<string, Chain>();
  private whole?: Plot;

  constructor(
    private readonly site: Site,
    private readonly ground: Ground,
    widestSwathKm: number,
    deadline: Deadline,
  ) {
    this.wind = windIn(site.frame, ground.wind);
    this.windKmh = ground.wind?.speedKmh ?? 0;
    this.span = spanWatched(site.area, site.points);
    this.hidden = hiddenPoints(site.points, ground.noFly, widestSwathKm);
    this.specks = specksOf(site.points.filter(this.canSee), site.area, ground);
    this.deadline = { ...deadline, passed: () => (this.wasHurried ||= deadline.passed()) };
  }

  private aircraftOf = (type: AircraftType): Aircraft =>
    remembered(this.aircraft, type.name, () => new Aircraft(type, this.wind));

  private routerOf(type: AircraftType): Router {
    return remembered(this.routers, type.name, () => {
      const [aircraft, { noFly }] = [this.aircraftOf(type), this.ground];
      const around = boundsOf([this.span, ...this.site.bases.map(dot)]);
      return new Router(aircraft, noFly.length > 0 ? new Airspace(aircraft, noFly, around) : undefined);
    });
  }

  private ringsIn = (rect: Rect): Ring[] =>
    remembered(this.rings, keyOf(rect), () => ringsWithin(this.ground.rings, sidesOf(rect)));
  private specksIn = (rect: Rect): Cell[] => this.specks.filter((speck) => depthIn(rect, centreOf(speck)) > 0);
  private canFly = (type: AircraftType): boolean => this.windKmh <= windLimitOf(type);

  groundKm2 = (rect: Rect): number => Math.max(0, ringsKm2(this.ringsIn(rect)));
  hasWork = (rect: Rect): boolean => this.groundKm2(rect) > 1e-10 || this.specksIn(rect).length > 0;
  workDone = (): number => sumOf([...this.aircraft.values()], ({ work }) => work) / WORK;
  keepsAnyPartOf = (): boolean => false;

  whyGrounded = (type: AircraftType): string | undefined =>
    this.canFly(type) ? undefined : `is not used in more wind than ${figure(windLimitOf(type))} km/h`;

  /** No closed path is shorter than one full turn. */
  couldMeet = (type: AircraftType, limitHours: number): boolean =>
    this.canFly(type) && limitHours > (FULL_TURN * turnRadiusOf(type)) / this.aircraftOf(type).meanKmh;

  canSee = (point: Position): boolean => !this.hidden.some((own) => distance(own, point) === 0);
  sightKm = (type: AircraftType): number => type.radiusKm + type.swathKm / 2;

  private rateKm2 = (type: AircraftType): number =>
    this.canFly(type) ? rateKm2(type, this.windKmh, Math.hypot(widthOf(this.span), heightOf(this.span)) / 2) : 0;

  /** Whether the ground is so far spread that no path round it could stay within `km` of one place. */
  private isBeyond(rect: Rect, type: AircraftType, km: number): boolean {
    const slackKm = type.swathKm + turnRadiusOf(type) + GRAIN.site * halfPerimeter(this.site.area);
    return 0.95 * this.plotOf(rect).guess(type).reachKm - slackKm > km;
  }

  leastHours = (rect: Rect, type: AircraftType): number =>
    !this.canFly(type) || this.isBeyond(rect, type, type.radiusKm)
      ? Infinity
      : this.mustSeeKm2(rect) / this.rateKm2(type);

  /** In any stretch of time as long as the limit, on average, it must see all its ground, and all within its reach. */
  capacityKm2 = (type: AircraftType, _: Rect, limitHours: number): number =>
    Math.min(limitHours * this.rateKm2(type), inReachKm2(type));

  mustSeeKm2 = (rect: Rect): number => Math.max(0, this.groundKm2(rect) - this.spareKm2());

  /** Beside zones, a little ground may go unseen. */
  private spareKm2 = (): number =>
    this.ground.noFly.length > 0 ? MAX_UNSEEN_SHARE * this.groundKm2(this.site.area) : 0;

  groundBeyondKm2(rect: Rect, seenKm: number): number {
    if (seenKm > 2 * LIMITS.sideKm) return 0;
    // These rings go round the true circles.
    const circles = this.site.bases.map((centre) => ringOfCircle({ centre, radiusKm: 1.002 * seenKm }, 0.001 * seenKm));
    return Math.max(0, ringsKm2(ringsOf(combined(this.ringsIn(rect), circles))) - this.spareKm2());
  }

  standIn(rect: Rect, fleet: AircraftType[]): StandIn | undefined {
    const share = this.groundKm2(rect) / areaOf(rect);
    if (share < NEARLY_FULL || this.ground.pieces.length > 1) return undefined;
    const timed = fleet.map((type) =>
      this.canFly(type) ? timedLike(type, this.aircraftOf(type)) : { ...type, stock: 0 },
    );
    return {
      flight: timedFlight(this.site.bases),
      fleet: timed,
      isClose: share > 1 - 1e-6 && this.ground.noFly.length === 0,
    };
  }

  plotOf = (rect: Rect): Plot => {
    const { area, bases } = this.site;
    const cells = (): Cell[] => [
      ...[this.ground.scraps, ...this.ground.pieces].flatMap((rings, piece) =>
        cellsIn(rings, GRAIN.site * halfPerimeter(area)).map((cell) => Object.assign(cell, { piece })),
      ),
      ...this.specks,
    ];
    return (this.whole ??= new GroundPlot(area, cells(), { bases, aircraftOf: this.aircraftOf })).part(rect);
  };

  sweep = (rect: Rect, type: AircraftType): Sweep | undefined => this.visiting(rect, type, []);

  readonly patrolling: Patrolling = {
    sweep: (rect, type, places) => this.visiting(rect, type, places),
    capacityKm2: (type, limitHours, returnHours) =>
      Math.min(
        this.capacityKm2(type, this.span, limitHours),
        returningKm2(type, this.windKmh, limitHours, returnHours),
      ),
    mightKeep: (rect, type, places, limitHours) => {
      const rate = sumOf(places, (place) => ringsKm2(place.rings) / place.limitHours);
      const spots = [...places, ...hullOf(this.ringsIn(rect).flat())];
      const isNear = (place: UrgentPlace): boolean =>
        maxOf(spots, (spot) => distance(spot, place)) - type.swathKm - halfPerimeter(place.box) / 2 <=
        Math.min(2 * type.radiusKm, (type.speedKmh * place.limitHours) / 2);
      const tightest = minOf(places, (place) => place.limitHours);
      return (
        this.couldMeet(type, tightest) &&
        Math.max(rate, this.groundKm2(rect) / limitHours) <= this.rateKm2(type) &&
        this.groundKm2(rect) <= returningKm2(type, this.windKmh, limitHours, tightest) &&
        places.every(isNear)
      );
    },
  };

  private chainFor = (type: AircraftType, places: UrgentPlace[], rooms: Rooms): Chain =>
    remembered(this.chains, `${type.name} ${rooms} ${keyOfPlaces(places)}`, () =>
      chainOver(this.routerOf(type), places, rooms, this.deadline),
    );

  private visiting(rect: Rect, type: AircraftType, places: UrgentPlace[]): Sweep | undefined {
    if (!this.canFly(type)) return undefined;
    const key = `${keyOf(rect)} ${type.name}`;
    return remembered(this.sweeps, `${key} ${keyOfPlaces(places)}`, () => {
      const patrols = isPatrol(rect) && places.length > 0;
      const start = patrols
        ? this.startFrom(this.chainFor(type, places, this.roomsFor(type)), rect, type, 0)
        : remembered(this.starts, key, () => this.laidOut(rect, type));
      if (!start) return undefined;
      const { coverer } = start.job;
      const visits = new Visits(type, places, (some) => this.chainFor(type, some, [coverer.room]));
      const visiting = (tour: Pass[]): Pass[] | undefined => visits[patrols ? "alone" : "during"](coverer, tour);
      const sweep = new FlownSweep(places.length > 0 ? { ...start.job, visiting } : start.job, start.cover);
      return leavesTimeOnStation(type, sweep) ? sweep : undefined;
    });
  }

  /** The part of the air that each base is in. */
  private roomsFor(type: AircraftType): Rooms {
    const [{ airspace }, { bases }] = [this.routerOf(type), this.site];
    return bases.length > 0 ? bases.map((base) => airspace?.roomOf(airspace.nearestOpen(base) ?? base)) : undefined;
  }

  private startFrom({ coverer, cover }: Chain, rect: Rect, type: AircraftType, work: number): Start | undefined {
    if (cover.tour.length === 0) return undefined;
    const rooms = this.roomsFor(type);
    const bases = this.site.bases.filter((_, i) => rooms?.[i] === coverer.room);
    const pilot = type.isPiloted
      ? remembered(this.pilots, type.name, () => new Pilot(coverer.router, this.ground.noFly))
      : undefined;
    const leastHours = this.mustSeeKm2(rect) / this.rateKm2(type);
    return { job: { coverer, pilot, rect, type, bases, rings: this.ringsIn(rect), work, leastHours }, cover };
  }

  private laidOut(rect: Rect, type: AircraftType): Start | undefined {
    if (!this.hasWork(rect) || this.isBeyond(rect, type, (type.sortieHours * type.speedKmh) / 2)) return undefined;
    const [rings, router] = [this.ringsIn(rect), this.routerOf(type)];
    const across = rings.length > 0 ? boxAround(rings.flat()) : rect;
    if (Math.sqrt(this.groundKm2(rect)) / type.swathKm > LIMITS.pathLanes) return undefined;
    const grainKm = Math.max(GRAIN.swath * type.swathKm, halfPerimeter(across) / 4000);
    const cells = [...cellsIn(rings, grainKm), ...this.specksIn(rect)];
    const coverer = new Coverer(router, cells, this.deadline);
    const cover = coverer.first(this.roomsFor(type));
    const perLane = cells.length === 1 && !router.airspace ? WORK_PER_LANE.convex : WORK_PER_LANE.any;
    const work = Math.min(perLane * cover.tour.length, (WORK * this.groundKm2(rect)) / this.groundKm2(this.site.area));
    return this.startFrom({ coverer, cover }, rect, type, work);
  }
}
