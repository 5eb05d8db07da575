/**
 * One aircraft's visits to urgent places. Places with like limits make a chain, which is woven into the sweep.
 *
 * With several chains, the least urgent goes in first. Those that follow stretch its gaps, so it is then woven again
 * with its limit shortened by as much.
 */
import {
  cornersOf,
  type Flight,
  flyPath,
  grown,
  halfPerimeter,
  leastBy,
  maxOf,
  minOf,
  revisitHoursAt,
  revisitHoursOver,
} from "../../model";
import type { Deadline } from "../engines";
import type { AircraftType, Router } from "../motion";
import type { UrgentPlace } from "../site";
import { cellOf, cellsIn } from "./cells";
import { improvedTour } from "./improve";
import { NO_WAY_HOURS } from "./order/laneOrder";
import type { Pass } from "./lanes";
import { pathThrough } from "./path";
import { type AirspaceParts, type TimedTour, TourBuilder } from "./tourBuilder";
import { GRAIN } from "./watchedGround";
import { bestWoven } from "./weave";

/** A limit this many times another's gets its own rate of visits. */
const RATE_RATIO = 1.5;
const MAX_TRIES = 6;
/** In open air a point is passed with this share of a swath to spare, not at the very edge of the picture. */
const POINT_ROOM = 0.1;
const WORK_PER_LANE = 3e3;
const MAX_WORK = 1e5;

/** The longest that a flight leaves any of a place unseen. */
export const hoursAtPlace = (flight: Flight, place: UrgentPlace): number =>
  place.rings.length > 0 ? revisitHoursOver(place.rings, [flight]) : revisitHoursAt(flight, place);

/** A closed round over some places alone. */
export interface Chain {
  builder: TourBuilder;
  timedTour: TimedTour;
}

export function chainOver(
  router: Router,
  places: UrgentPlace[],
  airspaceParts: AirspaceParts,
  deadline: Deadline,
): Chain {
  const { swathKm } = router.aircraft;
  const cells = places.flatMap(({ rings, box }) =>
    rings.length > 0
      ? cellsIn(rings, Math.max(GRAIN.swath * swathKm, halfPerimeter(box) / 4000))
      : { ...cellOf(cornersOf(grown(box, router.airspace ? 1e-5 : POINT_ROOM * swathKm))), isPoint: true },
  );
  const builder = new TourBuilder(router, cells, deadline);
  const first = cells.length > 0 ? builder.first(airspaceParts) : { tour: [], hours: 0 };
  const work = Math.min(MAX_WORK, WORK_PER_LANE * (first.tour.length - 1));
  return { builder, timedTour: work > 0 ? improvedTour(builder, first, work, 1, () => true) : first };
}

/** The most urgent first. */
function byRate(places: UrgentPlace[]): UrgentPlace[][] {
  const groups: UrgentPlace[][] = [];
  for (const place of places.toSorted((a, b) => a.limitHours - b.limitHours)) {
    const last = groups.at(-1);
    if (last && place.limitHours < RATE_RATIO * last[0].limitHours) last.push(place);
    else groups.push([place]);
  }
  return groups;
}

export class Visits {
  private readonly groups: UrgentPlace[][];

  constructor(
    private readonly type: AircraftType,
    places: UrgentPlace[],
    private readonly chainFor: (places: UrgentPlace[]) => Chain,
  ) {
    this.groups = byRate(places);
  }

  /** For each group, the longest wait as a share of the limit. */
  private lateness({ router }: TourBuilder, tour: Pass[], groups: UrgentPlace[][]): number[] {
    const flight = flyPath(pathThrough(router, tour), this.type, router.aircraft.wind, this.type.swathKm);
    return groups.map((group) => maxOf(group, (place) => hoursAtPlace(flight, place) / place.limitHours));
  }

  private wovenInto(builder: TourBuilder, tour: Pass[], groups: UrgentPlace[][]): Pass[] | undefined {
    const limits = groups.map((group) => minOf(group, ({ limitHours }) => limitHours));
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      let round: Pass[] | undefined = tour;
      for (const i of [...groups.keys()].reverse()) {
        const { builder: own, timedTour } = this.chainFor(groups[i]);
        const isKept =
          builder.links.cycleHours(round) <= limits[i] && own.lanes.unseenBy(round, own.ground).length === 0;
        if (!isKept)
          round = timedTour.tour.length > 0 ? bestWoven(builder, round, timedTour.tour, limits[i]) : undefined;
        if (!round) return undefined;
      }
      if (builder.links.cycleHours(round) >= NO_WAY_HOURS) return undefined;
      const late = this.lateness(builder, round, groups);
      if (late.every((share) => share <= 1)) return round;
      if (late.includes(Infinity)) return undefined;
      for (const [i, share] of late.entries()) if (share > 1) limits[i] *= 0.98 / share;
    }
    return undefined;
  }

  /** The quicker of two rounds: with every place at the rate of the most urgent, or each at its own. */
  during(builder: TourBuilder, tour: Pass[]): Pass[] | undefined {
    const { groups } = this;
    const rounds = [groups, ...(groups.length > 1 ? [[groups.flat()]] : [])].map((own) =>
      this.wovenInto(builder, tour, own),
    );
    return leastBy(
      rounds.filter((own) => own !== undefined),
      (own) => builder.links.cycleHours(own),
    );
  }

  /** For an aircraft with no sweep, whose `tour` takes in each place once. Undefined if that is the best found. */
  alone(builder: TourBuilder, tour: Pass[]): Pass[] | undefined {
    const { groups } = this;
    if (groups.length === 1 || this.lateness(builder, tour, [groups.flat()])[0] <= 1) return undefined;
    const least = this.chainFor(groups[groups.length - 1]).timedTour.tour;
    return least.length > 0 ? this.wovenInto(builder, least, groups.slice(0, -1)) : undefined;
  }
}
