/** Flown flight: any ground, true turns, wind and no-fly zones. */
import {
  areaOf,
  combined,
  distance,
  halfPerimeter,
  heightOf,
  hullOf,
  isPatrol,
  type Lane,
  LIMITS,
  maxOf,
  minOf,
  type Position,
  type Rect,
  ringOfCircle,
  ringsKm2,
  ringsOf,
  sumOf,
  turnRadiusOf,
  whyGrounded,
  widthOf,
  type Wind,
  windIn,
} from "../../../../model";
import { GRAIN, type WatchedGround } from "../../../coverage";
import type { Deadline } from "../../../engines";
import { type AircraftType, FULL_TURN } from "../../../motion";
import type { UrgentPlace } from "../../../site";
import type { FlightRules, GroundPatch, Patrolling, StandIn, Sweep } from "../flightRules";
import { timedRules } from "../timed/timedRules";
import { inReachKm2, rateKm2, returningKm2 } from "./capacity";
import { CellPatch } from "./groundPatch";
import { timedLike } from "./likeTimed";
import { SweepCache } from "./sweepCache";

const NEARLY_FULL = 0.85;
/** Among more no-fly zones than this, true paths are always later than those over a bare box. */
const FEW_ZONES = 30;

export class FlownRules implements FlightRules {
  readonly prefersFewerAirframes = true;
  wasHurried = false;
  private readonly windKmh: number;
  private readonly sweeps: SweepCache;
  private whole?: GroundPatch;

  constructor(
    private readonly watched: WatchedGround,
    wind: Wind | undefined,
    deadline: Deadline,
  ) {
    this.windKmh = wind?.speedKmh ?? 0;
    const noted = { ...deadline, passed: () => deadline.passed() && (this.wasHurried = true) };
    this.sweeps = new SweepCache(watched, windIn(watched.site.frame, wind), noted, this.rateKm2);
  }

  groundKm2 = (rect: Rect): number => this.watched.km2In(rect);
  mustSeeKm2 = (rect: Rect): number => this.watched.mustSeeKm2(rect);
  hasWork = (rect: Rect): boolean => this.watched.hasWork(rect);
  canSee = (point: Position): boolean => this.watched.canSee(point);
  workDone = (): number => this.sweeps.workDone();
  keepsAnyPartOf = (): boolean => false;
  sightKm = (type: AircraftType): number => type.radiusKm + type.swathKm / 2;
  inWind = (wind: Wind, deadline: Deadline): FlightRules => new FlownRules(this.watched, wind, deadline);

  whyGrounded = (type: AircraftType): string | undefined =>
    whyGrounded(type, { wind: { speedKmh: this.windKmh, fromDeg: 0 }, ceilingM: this.watched.site.ceilingM });

  private canFly = (type: AircraftType): boolean => this.whyGrounded(type) === undefined;

  /** No closed path is shorter than one full turn. */
  couldMeet = (type: AircraftType, limitHours: number): boolean =>
    this.canFly(type) && limitHours > (FULL_TURN * turnRadiusOf(type)) / this.sweeps.aircraftOf(type).meanKmh;

  private rateKm2 = (type: AircraftType): number =>
    this.canFly(type)
      ? rateKm2(type, this.windKmh, Math.hypot(widthOf(this.watched.span), heightOf(this.watched.span)) / 2)
      : 0;

  /** Whether the ground is so far spread that no path round it could stay within `km` of one place. */
  private isBeyond(rect: Rect, type: AircraftType, km: number): boolean {
    const slackKm = type.swathKm + turnRadiusOf(type) + GRAIN.site * halfPerimeter(this.watched.site.area);
    return 0.95 * this.patchOf(rect).estimate(type).reachKm - slackKm > km;
  }

  leastHours = (rect: Rect, type: AircraftType): number =>
    !this.canFly(type) || this.isBeyond(rect, type, type.radiusKm)
      ? Infinity
      : this.mustSeeKm2(rect) / this.rateKm2(type);

  /** In any stretch of time as long as the limit, on average, it must see all its ground, and all within its reach. */
  capacityKm2 = (type: AircraftType, _: Rect, limitHours: number): number =>
    Math.min(limitHours * this.rateKm2(type), inReachKm2(type));

  groundBeyondKm2(rect: Rect, seenKm: number): number {
    if (seenKm > 2 * LIMITS.sideKm) return 0;
    // These rings go round the true circles.
    const circles = this.watched.site.bases.map((centre) =>
      ringOfCircle({ centre, radiusKm: 1.002 * seenKm }, 0.001 * seenKm),
    );
    return Math.max(0, ringsKm2(ringsOf(combined(this.watched.ringsIn(rect), circles))) - this.watched.spareKm2());
  }

  standIn(rect: Rect, fleet: AircraftType[]): StandIn | undefined {
    const share = this.groundKm2(rect) / areaOf(rect);
    const { pieces, noFly } = this.watched.ground;
    if (share < NEARLY_FULL || pieces.length > 1 || noFly.length > FEW_ZONES) return undefined;
    const timed = fleet.map((type) =>
      this.canFly(type) ? timedLike(type, this.sweeps.aircraftOf(type)) : { ...type, stock: 0 },
    );
    return {
      flight: timedRules(this.watched.site.bases),
      fleet: timed,
      isClose: share > 1 - 1e-6 && noFly.length === 0,
    };
  }

  patchOf = (rect: Rect): GroundPatch => {
    const { area, bases } = this.watched.site;
    return (this.whole ??= new CellPatch(area, this.watched.roughCells(), {
      bases,
      aircraftOf: this.sweeps.aircraftOf,
    })).part(rect);
  };

  sweep = (rect: Rect, type: AircraftType): Sweep | undefined => this.visiting(rect, type, []);

  sweepAlong = (rect: Rect, type: AircraftType, places: UrgentPlace[], lanes: Lane[]): Sweep | undefined =>
    !this.canFly(type) || isPatrol(rect)
      ? this.visiting(rect, type, places)
      : this.sweeps.along(rect, type, places, lanes);

  private visiting(rect: Rect, type: AircraftType, places: UrgentPlace[]): Sweep | undefined {
    const isOutOfReach = this.hasWork(rect) && this.isBeyond(rect, type, (type.sortieHours * type.speedKmh) / 2);
    return this.canFly(type) && !isOutOfReach ? this.sweeps.sweep(rect, type, places) : undefined;
  }

  readonly patrolling: Patrolling = {
    sweep: (rect, type, places) => this.visiting(rect, type, places),
    capacityKm2: (type, limitHours, returnHours) =>
      Math.min(
        this.capacityKm2(type, this.watched.span, limitHours),
        returningKm2(type, this.windKmh, limitHours, returnHours),
      ),
    mightKeep: (rect, type, places, limitHours) => {
      const rate = sumOf(places, (place) => ringsKm2(place.rings) / place.limitHours);
      const spots = [...places, ...hullOf(this.watched.ringsIn(rect).flat())];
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
}
