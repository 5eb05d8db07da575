/** Flown flight: any ground, true turns, wind and no-fly zones. */
import {
  areaOf,
  boundsOf,
  boxAround,
  centreOf,
  combined,
  depthIn,
  dot,
  figure,
  halfPerimeter,
  LIMITS,
  MAX_UNSEEN_SHARE,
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
  windIn,
  windLimitOf,
} from "../../../model";
import type { Deadline } from "../../engines";
import type { Ground, Site } from "../../site";
import {
  type AircraftType,
  type FlightModel,
  leavesTimeOnStation,
  type Plot,
  type StandIn,
  type Sweep,
} from "../flightModel";
import { timedFlight } from "../timed/timedFlight";
import { Aircraft, FULL_TURN } from "./aircraft";
import { Airspace } from "./airspace";
import { type Cell, cellsIn } from "./cells";
import { Coverer } from "./cover";
import { FlownSweep } from "./flownSweep";
import { timedLike } from "./likeTimed";
import { Pilot } from "./pilot";
import { GroundPlot } from "./plot";
import { Router } from "./router";
import { hiddenPoints, specksOf } from "./specks";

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

export class FlownFlight implements FlightModel {
  readonly prefersFewerAirframes = true;
  wasHurried = false;
  private readonly wind: Position;
  private readonly hidden: Set<Position>;
  private readonly specks: Cell[];
  private readonly deadline: Deadline;
  private readonly aircraft = new Map<string, Aircraft>();
  private readonly routers = new Map<string, Router>();
  private readonly pilots = new Map<string, Pilot>();
  private readonly rings = new Map<string, Ring[]>();
  private readonly sweeps = new Map<string, Sweep | undefined>();
  private whole?: Plot;

  constructor(
    private readonly site: Site,
    private readonly ground: Ground,
    widestSwathKm: number,
    deadline: Deadline,
  ) {
    this.wind = windIn(site.frame, ground.wind);
    this.hidden = hiddenPoints(site.points, ground.noFly, widestSwathKm);
    this.specks = specksOf(site.points.filter(this.canSee), site.area, ground);
    this.deadline = { ...deadline, passed: () => (this.wasHurried ||= deadline.passed()) };
  }

  private aircraftOf = (type: AircraftType): Aircraft =>
    remembered(this.aircraft, type.name, () => new Aircraft(type, this.wind));

  private routerOf(type: AircraftType): Router {
    return remembered(this.routers, type.name, () => {
      const [aircraft, { noFly }] = [this.aircraftOf(type), this.ground];
      const around = boundsOf([this.site.area, ...this.site.bases.map(dot)]);
      return new Router(aircraft, noFly.length > 0 ? new Airspace(aircraft, noFly, around) : undefined);
    });
  }

  private ringsIn = (rect: Rect): Ring[] =>
    remembered(this.rings, keyOf(rect), () => ringsWithin(this.ground.rings, sidesOf(rect)));
  private specksIn = (rect: Rect): Cell[] => this.specks.filter((speck) => depthIn(rect, centreOf(speck)) > 0);
  private canFly = (type: AircraftType): boolean => (this.ground.wind?.speedKmh ?? 0) <= windLimitOf(type);

  groundKm2 = (rect: Rect): number => Math.max(0, ringsKm2(this.ringsIn(rect)));
  hasWork = (rect: Rect): boolean => this.groundKm2(rect) > 1e-10 || this.specksIn(rect).length > 0;
  workDone = (): number => sumOf([...this.aircraft.values()], ({ work }) => work) / WORK;
  keepsAnyPartOf = (): boolean => false;

  whyGrounded = (type: AircraftType): string | undefined =>
    this.canFly(type) ? undefined : `is not used in more wind than ${figure(windLimitOf(type))} km/h`;

  /** No closed path is shorter than one full turn. */
  couldMeet = (type: AircraftType, limitHours: number): boolean =>
    this.canFly(type) && limitHours > (FULL_TURN * turnRadiusOf(type)) / this.aircraftOf(type).meanKmh;

  canSee = (point: Position): boolean => !this.hidden.has(point);
  sightKm = (type: AircraftType): number => type.radiusKm + type.swathKm / 2;

  private rateKm2 = (type: AircraftType): number =>
    this.canFly(type) ? this.aircraftOf(type).meanKmh * type.swathKm : 0;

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
    Math.min(
      limitHours * this.rateKm2(type),
      Math.PI * (Math.min(type.radiusKm, (type.sortieHours * type.speedKmh) / 2) + type.swathKm / 2) ** 2,
    );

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

  sweep(rect: Rect, type: AircraftType): Sweep | undefined {
    if (!this.canFly(type) || !this.hasWork(rect)) return undefined;
    if (this.isBeyond(rect, type, (type.sortieHours * type.speedKmh) / 2)) return undefined;
    return remembered(this.sweeps, `${keyOf(rect)} ${type.name}`, () => this.laidOut(rect, type));
  }

  private laidOut(rect: Rect, type: AircraftType): Sweep | undefined {
    const [rings, router] = [this.ringsIn(rect), this.routerOf(type)];
    const across = rings.length > 0 ? boxAround(rings.flat()) : rect;
    if (Math.sqrt(this.groundKm2(rect)) / type.swathKm > LIMITS.pathLanes) return undefined;
    const grainKm = Math.max(GRAIN.swath * type.swathKm, halfPerimeter(across) / 4000);
    const cells = [...cellsIn(rings, grainKm), ...this.specksIn(rect)];
    const coverer = new Coverer(router, cells, this.deadline);
    const { airspace } = router;
    const roomOf = (base: Position): number | undefined => airspace?.roomOf(airspace.nearestOpen(base) ?? base);
    const cover = coverer.first(this.site.bases.length > 0 ? this.site.bases.map(roomOf) : undefined);
    if (cover.tour.length === 0) return undefined;
    const bases = this.site.bases.filter((base) => roomOf(base) === coverer.room);
    const pilot = type.isPiloted
      ? remembered(this.pilots, type.name, () => new Pilot(router, this.ground.noFly))
      : undefined;
    const perLane = cells.length === 1 && !airspace ? WORK_PER_LANE.convex : WORK_PER_LANE.any;
    const work = Math.min(perLane * cover.tour.length, (WORK * this.groundKm2(rect)) / this.groundKm2(this.site.area));
    const sweep = new FlownSweep(
      { coverer, pilot, rect, type, bases, rings, work, leastHours: this.mustSeeKm2(rect) / this.rateKm2(type) },
      cover,
    );
    return leavesTimeOnStation(type, sweep) ? sweep : undefined;
  }
}
