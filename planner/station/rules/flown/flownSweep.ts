/** One type's path over one region, with its launch place. It is laid out quickly, and improved on request. */
import {
  boundsOf,
  boxAround,
  distance,
  type Flight,
  type FlightPath,
  flyPath,
  grown,
  type Lane,
  lanesFlown,
  leastBy,
  maxOf,
  meet,
  type PlanPlace,
  type Position,
  type Rect,
  type Ring,
  ringsKm2,
  type Survey,
  surveyOf,
  within,
} from "../../../../model";
import {
  hoursAtPlace,
  improvedTour,
  outAndBack,
  type Pass,
  pathThrough,
  pulledTaut,
  reversed,
  type TimedTour,
  type TourBuilder,
} from "../../../coverage";
import type { AircraftType, Router } from "../../../motion";
import type { UrgentPlace } from "../../../site";
import { type Launch, launchFor, type Pilot } from "../../../sorties";
import { leavesTimeOnStation, type Sweep } from "../flightRules";

/** What all of one region's sweeps by one type share. */
export interface Job {
  builder: TourBuilder;
  pilot?: Pilot;
  rect: Rect;
  type: AircraftType;
  bases: PlanPlace[];
  /** The region's own ground. */
  rings: Ring[];
  /** For the rounds of improvement to share. */
  work: number;
  leastHours: number;
  /** A path over the same ground that follows its bends. */
  bent?: Sweep;
  /** Set if the camera can look all the way round. The router's turns are those that it looks through. */
  pulling?: { router(): Router; work: number };
  /** The round with its visits to urgent places, if it can be given them. */
  visiting(tour: Pass[]): Pass[] | undefined;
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
/** Also for a path with visits, much of which is no sweep. */
const SAVING_ON_CONVEX_GROUND = 0.08;

/** Pulling a path taut is likely to save at most so many swaths for each lane, and this share of the whole. */
const PULLING_SAVES = { swaths: 0.9, share: 0.15 };

/** How closely a track follows its turns: a share of the swath, within bounds. */
const STRAY = { share: 1 / 200, leastKm: 0.00025, mostKm: 0.005 };

/** A camera that looks in turns sees along the track, which must then be close however thin the swath is. */
const strayKmOf = ({ swathKm, lookBankDeg }: AircraftType): number =>
  Math.min(STRAY.mostKm, Math.max(lookBankDeg ? 0 : STRAY.leastKm, STRAY.share * swathKm));

/** A path with fewer loops may take this share longer. */
const SMOOTHNESS_SHARE = 0.05;
const LOOP_DEG = 200;

const loopsIn = (sweep: Sweep): number =>
  sweep.course().path?.steps.filter(([, turnDeg]) => Math.abs(turnDeg) > LOOP_DEG).length ?? 0;

export class FlownSweep implements Sweep {
  readonly revisitHours: number;
  readonly optimisticHours: number;
  readonly laneCount: number;
  readonly base?: PlanPlace;
  readonly reachKm: number;
  readonly withinRadius: boolean;
  readonly transitHours: number;
  readonly onStationHours: number;
  readonly isFinished: boolean;
  readonly isCutOff: boolean;
  readonly bounds: Rect;
  private readonly path: FlightPath;
  private readonly flight: Flight;
  private readonly launch: Launch;
  private readonly hasVisits: boolean;
  /** Whether its lanes are as good as they will get, so that the next step is to pull the path taut. */
  private readonly isReadyToPull: boolean;
  private readonly waits = new Map<Rect, number>();
  private readonly tour: Pass[];
  private surveyed?: Survey;
  private missed?: number;
  private next?: Sweep;

  constructor(
    private readonly job: Job,
    private readonly timedTour: TimedTour,
    private readonly round = 0,
    known?: { launch?: Launch; tautPath?: FlightPath },
  ) {
    const { builder, type, rect } = job;
    const { router, links } = builder;
    const withVisits = job.visiting(timedTour.tour);
    const twice =
      timedTour.tour.length === 1 && !timedTour.tour[0].steps && !withVisits
        ? outAndBack(builder, timedTour.tour[0])
        : undefined;
    const tour =
      withVisits ?? twice ?? leastBy([timedTour.tour, reversed(timedTour.tour)], (way) => links.cycleHours(way));
    this.hasVisits = withVisits !== undefined;
    const strayKm = strayKmOf(type);
    this.path = known?.tautPath ?? pathThrough(router, tour);
    this.flight = flyPath(this.path, type, router.aircraft.wind, strayKm);
    this.tour = tour;
    // With more lanes, some ground is seen only once in a cycle.
    const isSeenTwice = twice && !builder.ground.some(({ isPoint }) => isPoint);
    this.revisitHours = (isSeenTwice && this.survey.worstHours) || this.flight.cycleHours;
    this.isCutOff = builder.isCutOff;
    const isConvex = builder.ground.length === 1 && !router.airspace;
    const saving = Math.min(
      ROUNDS[round]?.saving ?? 0,
      isConvex || withVisits ? SAVING_ON_CONVEX_GROUND / 3 ** round : 1,
    );
    const mayPull = job.pulling !== undefined && !withVisits && round <= ROUNDS.length;
    const pulledShare = (PULLING_SAVES.swaths * tour.length * type.swathKm) / (this.revisitHours * type.speedKmh);
    const kept = 1 - saving - (mayPull ? Math.min(PULLING_SAVES.share, pulledShare) : 0);
    this.optimisticHours =
      twice || job.work === 0 ? this.revisitHours : Math.max(job.leastHours, this.revisitHours * kept);
    const rounds = isConvex || withVisits ? 2 : mayPull ? ROUNDS.length : USUAL_ROUNDS;
    this.isReadyToPull = mayPull && round >= rounds;
    this.isFinished = (round >= rounds && !mayPull) || this.optimisticHours >= this.revisitHours;
    this.laneCount = tour.length;
    this.bounds = boundsOf([rect, grown(boxAround(this.flight.track), strayKm)]);
    const launch = (this.launch = known?.launch ?? launchFor(router, this.flight.track, strayKm, job.bases, type));
    this.base = launch.base;
    this.reachKm = launch.reachKm;
    this.transitHours = launch.transitHours;
    const spareHours = type.sortieHours - launch.transitHours;
    this.onStationHours = job.pilot?.mostOnStation(this.path, spareHours) ?? spareHours;
    this.withinRadius = launch.reachKm <= type.radiusKm;
  }

  private get survey(): Survey {
    return (this.surveyed ??= surveyOf(this.job.rings, [this.flight]));
  }

  /** With nothing in the way, all the ground is seen. */
  get unseenKm2(): number {
    return this.job.builder.router.airspace ? ringsKm2(this.survey.unseen.flat()) : 0;
  }

  get missedPoints(): number {
    const { lanes, ground } = this.job.builder;
    return (this.missed ??= lanes.unseenBy(
      this.tour,
      ground.filter(({ isPoint }) => isPoint),
    ).length);
  }

  sweptLanes(): Lane[] {
    return this.timedTour.tour.map(({ from, to }) => [from.x, from.y, to.x, to.y]);
  }

  keeps(place: UrgentPlace): boolean {
    const { waits, flight } = this;
    if (!meet(place.box, grown(this.bounds, flight.swathKm))) return false;
    if (!waits.has(place.box)) waits.set(place.box, hoursAtPlace(flight, place));
    return within(waits.get(place.box) as number, place.limitHours);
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

  smoother(): Sweep | undefined {
    const { bent } = this.job;
    const holds =
      bent &&
      loopsIn(bent) < loopsIn(this) &&
      bent.revisitHours <= (1 + SMOOTHNESS_SHARE) * this.revisitHours &&
      bent.unseenKm2 <= this.unseenKm2 + 1e-6 &&
      bent.missedPoints <= this.missedPoints &&
      (bent.withinRadius || !this.withinRadius);
    return holds ? bent : undefined;
  }

  improved(): Sweep {
    if (this.optimisticHours >= this.revisitHours) return this;
    return (this.next ??= this.isReadyToPull ? this.pulled() : this.workedOn());
  }

  /** The next sweep if it is no worse than this one, and else this one with that round behind it. */
  private orElseSame(next: FlownSweep | undefined, round: number): Sweep {
    const holds =
      next &&
      (next.withinRadius || !this.withinRadius) &&
      next.hasVisits === this.hasVisits &&
      next.revisitHours <= this.revisitHours &&
      leavesTimeOnStation(this.job.type, next);
    return holds ? next : new FlownSweep(this.job, this.timedTour, round, { launch: this.launch });
  }

  private pulled(): Sweep {
    const { job, timedTour, launch } = this;
    const { router, work } = job.pulling as NonNullable<Job["pulling"]>;
    const mostKm = Math.max(this.reachKm, 0.99 * job.type.radiusKm);
    const isInReach = (place: Position): boolean => distance(place, launch.place) <= mostKm;
    const tautPath = pulledTaut(job.builder, router(), this.tour, work, isInReach);
    const last = ROUNDS.length + 1;
    return this.orElseSame(tautPath && new FlownSweep(job, timedTour, last, { tautPath }), last);
  }

  private workedOn(): Sweep {
    const { job, round } = this;
    const launch = this.launch.place;
    const { builder, type } = job;
    const farthest = ({ tour }: TimedTour): number =>
      maxOf(tour, ({ from, to }) => Math.max(distance(from, launch), distance(to, launch)));
    const mostKm = this.withinRadius ? farthest(this.timedTour) + type.radiusKm - this.reachKm : Infinity;
    const timedTour = improvedTour(
      builder,
      this.timedTour,
      job.work * ROUNDS[round].work,
      round + 1,
      (own) => farthest(own) <= mostKm,
    );
    const known = timedTour === this.timedTour ? { launch: this.launch } : {};
    return this.orElseSame(new FlownSweep(job, timedTour, round + 1, known), round + 1);
  }
}
