/** One type's path over one region, with its launch place. It is laid out quickly, and improved on request. */
import {
  boundsOf,
  boxAround,
  distance,
  type Flight,
  type FlightPath,
  flyPath,
  grown,
  lanesFlown,
  leastBy,
  maxOf,
  type PlanPlace,
  type Position,
  type Rect,
  revisitHoursAt,
  type Ring,
  ringsKm2,
  surveyOf,
} from "../../../model";
import { type AircraftType, leavesTimeOnStation, type Sweep, within } from "../flightModel";
import type { Cover, Coverer } from "./cover";
import { improvedCover } from "./improve";
import { outAndBack, pathThrough } from "./path";
import type { Pilot } from "./pilot";
import { reversed } from "./tour";
import { type Launch, launchFor } from "./transit";

/** What all of one region's sweeps by one type share. */
export interface Job {
  coverer: Coverer;
  pilot?: Pilot;
  rect: Rect;
  type: AircraftType;
  bases: PlanPlace[];
  /** The region's own ground. */
  rings: Ring[];
  /** For the rounds of improvement to share. */
  work: number;
  leastHours: number;
}

/** Each round of improvement: its share of the work, and the most that it and those after it are likely to save. */
const ROUNDS = [
  { work: 0.08, saving: 0.3 },
  { work: 0.25, saving: 0.06 },
  { work: 0.9, saving: 0.03 },
  { work: 1, saving: 0.012 },
];
/** The last is only for a path that is still late. */
const USUAL_ROUNDS = 3;
const SAVING_ON_CONVEX_GROUND = 0.08;

/** How closely a track follows its turns, as a share of the swath. */
const STRAY_SHARE = 1 / 200;

export class FlownSweep implements Sweep {
  readonly revisitHours: number;
  readonly hopeHours: number;
  readonly laneCount: number;
  readonly base?: PlanPlace;
  readonly reachKm: number;
  readonly withinRadius: boolean;
  readonly transitHours: number;
  readonly onStationHours: number;
  readonly unseenKm2: number;
  readonly missedPoints: number;
  readonly isFinished: boolean;
  readonly isCutOff: boolean;
  readonly bounds: Rect;
  private readonly path: FlightPath;
  private readonly flight: Flight;
  private readonly launch: Launch;
  private next?: Sweep;

  constructor(
    private readonly job: Job,
    private readonly cover: Cover,
    private readonly round = 0,
    known?: Launch,
  ) {
    const { coverer, type, rect, rings } = job;
    const { router, links } = coverer;
    const twice = cover.tour.length === 1 ? outAndBack(coverer, cover.tour[0]) : undefined;
    const tour = twice ?? leastBy([cover.tour, reversed(cover.tour)], (way) => links.cycleHours(way));
    const strayKm = Math.min(0.005, STRAY_SHARE * type.swathKm);
    this.path = pathThrough(router, tour);
    this.flight = flyPath(this.path, type, router.aircraft.wind, strayKm);
    // With more lanes and nothing in the way, all the ground is seen, and some of it only once in a cycle.
    const survey = twice || router.airspace ? surveyOf(rings, this.flight) : undefined;
    const specks = coverer.ground.filter(({ isPoint }) => isPoint);
    this.revisitHours = (twice && specks.length === 0 && survey?.worstHours) || this.flight.cycleHours;
    this.unseenKm2 = ringsKm2(survey?.unseen.flat() ?? []);
    this.missedPoints = coverer.lanes.unseenBy(tour, specks).length;

    this.isCutOff = coverer.isCutOff;
    const isConvex = coverer.ground.length === 1 && !router.airspace;
    const saving = Math.min(ROUNDS[round]?.saving ?? 0, isConvex ? SAVING_ON_CONVEX_GROUND / 3 ** round : 1);
    this.hopeHours = twice ? this.revisitHours : Math.max(job.leastHours, this.revisitHours * (1 - saving));
    this.isFinished = round >= (isConvex ? 2 : USUAL_ROUNDS) || this.hopeHours >= this.revisitHours;
    this.laneCount = tour.length;
    this.bounds = boundsOf([rect, grown(boxAround(this.flight.track), strayKm)]);
    const launch = (this.launch = known ?? launchFor(router, this.flight.track, strayKm, job.bases, type));
    this.base = launch.base;
    this.reachKm = launch.reachKm;
    this.transitHours = launch.transitHours;
    const spareHours = type.sortieHours - launch.transitHours;
    this.onStationHours = job.pilot?.mostOnStation(this.path, spareHours) ?? spareHours;
    this.withinRadius = launch.reachKm <= type.radiusKm;
  }

  keeps(spot: Position, limitHours: number): boolean {
    return within(revisitHoursAt(this.flight, spot), limitHours);
  }

  course(): ReturnType<Sweep["course"]> {
    return {
      lanes: lanesFlown(this.flight),
      path: this.path,
      cycleHours: this.flight.cycleHours,
      launch: this.launch.place,
      ferries: [[this.launch.outHours, this.transitHours - this.launch.outHours]],
    };
  }

  improved(): Sweep {
    return (this.next ??= this.hopeHours < this.revisitHours ? this.workedOn() : this);
  }

  private workedOn(): Sweep {
    const { job, round } = this;
    const launch = this.launch.place;
    const { coverer, type } = job;
    const farthest = ({ tour }: Cover): number =>
      maxOf(tour, ({ from, to }) => Math.max(distance(from, launch), distance(to, launch)));
    const mostKm = this.withinRadius ? farthest(this.cover) + type.radiusKm - this.reachKm : Infinity;
    const cover = improvedCover(
      coverer,
      this.cover,
      job.work * ROUNDS[round].work,
      round + 1,
      (own) => farthest(own) <= mostKm,
    );
    const next = new FlownSweep(job, cover, round + 1, cover === this.cover ? this.launch : undefined);
    const holds =
      (next.withinRadius || !this.withinRadius) &&
      next.revisitHours <= this.revisitHours &&
      leavesTimeOnStation(type, next);
    return holds ? next : new FlownSweep(job, this.cover, round + 1, this.launch);
  }
}
