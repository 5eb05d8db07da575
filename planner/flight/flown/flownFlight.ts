/** Flown flight: any ground, true turns, wind and no-fly zones. */
import {
  areaOf,
  combined,
  distance,
  figure,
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
  widthOf,
  type Wind,
  windIn,
  windLimitOf,
} from "../../../model";
import type { Deadline } from "../../engines";
import type { UrgentPlace } from "../../site";
import type { AircraftType, FlightModel, Patrolling, Plot, StandIn, Sweep } from "../flightModel";
import { timedFlight } from "../timed/timedFlight";
import { FULL_TURN } from "./aircraft";
import { inReachKm2, rateKm2, returningKm2 } from "./capacity";
import { GRAIN, type Land } from "./land";
import { timedLike } from "./likeTimed";
import { GroundPlot } from "./plot";
import { Sweeper } from "./sweeper";

const NEARLY_FULL = 0.85;

export class FlownFlight implements FlightModel {
  readonly prefersFewerAirframes = true;
  wasHurried = false;
  private readonly windKmh: number;
  private readonly sweeper: Sweeper;
  private whole?: Plot;

  constructor(
    private readonly land: Land,
    wind: Wind | undefined,
    deadline: Deadline,
  ) {
    this.windKmh = wind?.speedKmh ?? 0;
    const noted = { ...deadline, passed: () => (this.wasHurried ||= deadline.passed()) };
    this.sweeper = new Sweeper(land, windIn(land.site.frame, wind), noted, this.rateKm2);
  }

  groundKm2 = (rect: Rect): number => this.land.km2In(rect);
  mustSeeKm2 = (rect: Rect): number => this.land.mustSeeKm2(rect);
  hasWork = (rect: Rect): boolean => this.land.hasWork(rect);
  canSee = (point: Position): boolean => this.land.canSee(point);
  workDone = (): number => this.sweeper.workDone();
  keepsAnyPartOf = (): boolean => false;
  sightKm = (type: AircraftType): number => type.radiusKm + type.swathKm / 2;
  inWind = (wind: Wind, deadline: Deadline): FlightModel => new FlownFlight(this.land, wind, deadline);

  private canFly = (type: AircraftType): boolean => this.windKmh <= windLimitOf(type);

  whyGrounded = (type: AircraftType): string | undefined =>
    this.canFly(type) ? undefined : `is not used in more wind than ${figure(windLimitOf(type))} km/h`;

  /** No closed path is shorter than one full turn. */
  couldMeet = (type: AircraftType, limitHours: number): boolean =>
    this.canFly(type) && limitHours > (FULL_TURN * turnRadiusOf(type)) / this.sweeper.aircraftOf(type).meanKmh;

  private rateKm2 = (type: AircraftType): number =>
    this.canFly(type)
      ? rateKm2(type, this.windKmh, Math.hypot(widthOf(this.land.span), heightOf(this.land.span)) / 2)
      : 0;

  /** Whether the ground is so far spread that no path round it could stay within `km` of one place. */
  private isBeyond(rect: Rect, type: AircraftType, km: number): boolean {
    const slackKm = type.swathKm + turnRadiusOf(type) + GRAIN.site * halfPerimeter(this.land.site.area);
    return 0.95 * this.plotOf(rect).guess(type).reachKm - slackKm > km;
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
    const circles = this.land.site.bases.map((centre) =>
      ringOfCircle({ centre, radiusKm: 1.002 * seenKm }, 0.001 * seenKm),
    );
    return Math.max(0, ringsKm2(ringsOf(combined(this.land.ringsIn(rect), circles))) - this.land.spareKm2());
  }

  standIn(rect: Rect, fleet: AircraftType[]): StandIn | undefined {
    const share = this.groundKm2(rect) / areaOf(rect);
    if (share < NEARLY_FULL || this.land.ground.pieces.length > 1) return undefined;
    const timed = fleet.map((type) =>
      this.canFly(type) ? timedLike(type, this.sweeper.aircraftOf(type)) : { ...type, stock: 0 },
    );
    return {
      flight: timedFlight(this.land.site.bases),
      fleet: timed,
      isClose: share > 1 - 1e-6 && this.land.ground.noFly.length === 0,
    };
  }

  plotOf = (rect: Rect): Plot => {
    const { area, bases } = this.land.site;
    return (this.whole ??= new GroundPlot(area, this.land.roughCells(), {
      bases,
      aircraftOf: this.sweeper.aircraftOf,
    })).part(rect);
  };

  sweep = (rect: Rect, type: AircraftType): Sweep | undefined => this.visiting(rect, type, []);

  sweepAlong = (rect: Rect, type: AircraftType, places: UrgentPlace[], lanes: Lane[]): Sweep | undefined =>
    !this.canFly(type) || isPatrol(rect)
      ? this.visiting(rect, type, places)
      : this.sweeper.along(rect, type, places, lanes);

  private visiting(rect: Rect, type: AircraftType, places: UrgentPlace[]): Sweep | undefined {
    const isOutOfReach = this.hasWork(rect) && this.isBeyond(rect, type, (type.sortieHours * type.speedKmh) / 2);
    return this.canFly(type) && !isOutOfReach ? this.sweeper.sweep(rect, type, places) : undefined;
  }

  readonly patrolling: Patrolling = {
    sweep: (rect, type, places) => this.visiting(rect, type, places),
    capacityKm2: (type, limitHours, returnHours) =>
      Math.min(
        this.capacityKm2(type, this.land.span, limitHours),
        returningKm2(type, this.windKmh, limitHours, returnHours),
      ),
    mightKeep: (rect, type, places, limitHours) => {
      const rate = sumOf(places, (place) => ringsKm2(place.rings) / place.limitHours);
      const spots = [...places, ...hullOf(this.land.ringsIn(rect).flat())];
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
