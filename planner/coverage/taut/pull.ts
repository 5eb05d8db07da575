/**
 * Pulls a round taut, for a camera that looks through every turn. Its turns then see the ends of the lanes, and its lanes
 * may bend towards the ground that is left. The round is a ring of poses. Each try moves a few that follow one another, and
 * is kept if the round is shorter and still sees all that it did.
 */
import { type FlightPath, lookingTurnRate, type Position, seededRandom, sumOf, turnRadiusOf } from "../../../model";
import type { Aircraft, AircraftType, Pose, Router } from "../../motion";
import type { Random } from "../laneMoves";
import type { Pass } from "../lanes";
import { PathWriter } from "../path";
import type { TourBuilder } from "../tourBuilder";
import { Duty } from "./duty";
import { Stretch } from "./stretch";

/** Each pose takes waypoints in a mission file, so it must save this share of a swath. */
const POSE_SHARE = 0.02;
/** A part of the round has up to so many stretches, gets so many tries, and is given another pose this often. */
const PART = { stretches: 5, tries: 60, cutShare: 0.8 };
/** The least move, as a share of the greatest, which is the mean of the swath and the turn's radius. */
const LEAST_MOVE = 0.03;
/** At first a part may grow by up to this share of a swath, to get past a short way that is not the shortest. */
const EASE = 0.16;
/** The share of the work by which that has fallen to nothing. */
const EASED_SHARE = 0.8;

type Move = (poses: Pose[]) => Pose[];

class Puller {
  private readonly random: Random = seededRandom(1);

  constructor(
    private readonly builder: TourBuilder,
    private readonly router: Router,
    private readonly allows: (place: Position) => boolean,
  ) {}

  private below = (count: number): number => Math.floor(this.random() * count);

  private lengthOf = (stretches: Stretch[]): number =>
    sumOf(stretches, ({ km }) => km + POSE_SHARE * this.router.aircraft.swathKm);

  /** Some of the poses between the two ends are dropped, slid along a lane, or moved anywhere. One alone may also be turned. */
  private moveAmong(stretches: Stretch[]): Move {
    const { random, below } = this;
    const { swathKm, turnKm } = this.router.aircraft;
    const first = 1 + below(stretches.length - 1);
    const kind = random();
    const last = random() < 0.5 ? first : first + below(stretches.length - first);
    if (kind < 0.08) return (poses) => poses.filter((_, i) => i < first || i > last);
    const size = LEAST_MOVE ** (1 - random()) * (random() < 0.5 ? 1 : -1);
    const km = (size * (swathKm + turnKm)) / 2;
    // A turn slides best along the lane that leads into it, or out of it.
    const lane = stretches[random() < 0.5 ? first - 1 : last].chords.find(({ isStraight }) => isStraight);
    const course =
      kind < 0.45 && lane ? Math.atan2(lane.to.y - lane.from.y, lane.to.x - lane.from.x) : 2 * Math.PI * random();
    const turn = first === last && kind > 0.7 ? size * (2 * random() - 1) : 0;
    const [dx, dy] = [km * Math.cos(course), km * Math.sin(course)];
    return (poses) =>
      poses.map((pose, i) =>
        i < first || i > last ? pose : { x: pose.x + dx, y: pose.y + dy, heading: pose.heading + turn },
      );
  }

  /** Undefined if there is no way between two of the moved poses. */
  private moved(stretches: Stretch[], move: Move): Stretch[] | undefined {
    const poses = move([stretches[0].from, ...stretches.map(({ to }) => to)]);
    const next: Stretch[] = [];
    for (let i = 1; i < poses.length; i++) {
      const [from, to] = [poses[i - 1], poses[i]];
      const same = stretches.find((stretch) => stretch.from === from && stretch.to === to);
      const word = same ?? this.router.way(from, to);
      if (!word) return undefined;
      next.push(same ?? new Stretch(this.router.aircraft, from, to, word.arcs));
    }
    return next;
  }

  private withAnotherPose(stretches: Stretch[]): Stretch[] {
    const i = this.below(stretches.length);
    return stretches.toSpliced(i, 1, ...stretches[i].cut(this.below(stretches[i].arcs.length), this.random()));
  }

  /** A part with the same ends that is at most `easeKm` longer. It may be the part itself. */
  private pulledPart(part: Stretch[], rest: Stretch[], easeKm: number): Stretch[] {
    const { aircraft } = this.router;
    const duty = new Duty(aircraft, this.builder.ground, part, rest);
    let [best, bestKm] = [part, this.lengthOf(part) + easeKm];
    let now = this.random() < PART.cutShare ? this.withAnotherPose(part) : part;
    let paid: Move | undefined;
    for (let tries = 0; tries < PART.tries && now.length > 1; tries++) {
      aircraft.work += 4;
      const move: Move = paid ?? this.moveAmong(now);
      const next = this.moved(now, move);
      const savedKm = next ? this.lengthOf(now) - this.lengthOf(next) : -Infinity;
      paid = undefined;
      if (!next || savedKm < 1e-6 - (tries < PART.tries / 2 ? easeKm : 0)) continue;
      if (!next.every(({ chords }) => chords.every(({ to }) => this.allows(to))) || !duty.isDoneBy(next)) continue;
      // A move that paid is made again.
      if (savedKm > 0 && next.length === now.length) paid = move;
      now = next;
      if (this.lengthOf(now) < bestKm) [best, bestKm] = [now, this.lengthOf(now)];
    }
    return best;
  }

  /** The round with one part of it worked on. */
  pulledOnce(round: Stretch[], easeKm: number): Stretch[] {
    const start = this.below(round.length);
    const count = Math.min(round.length - 1, 2 + this.below(PART.stretches - 1));
    const turned = [...round.slice(start), ...round.slice(0, start)];
    const rest = turned.slice(count);
    return [...this.pulledPart(turned.slice(0, count), rest, easeKm * this.random()), ...rest];
  }
}

/**
 * The type with turns that its camera looks through. Undefined if those are so wide that they would cost more than they see.
 * Over hills the swath depends on the heights along each lane, so the lanes stay as they are.
 */
export function lookingType(type: AircraftType, { turnKm, swathKm, terrain }: Aircraft): AircraftType | undefined {
  const lookKm = type.speedKmh / lookingTurnRate(type);
  if (terrain || turnKm === 0 || lookKm > Math.max(turnKm, swathKm / 2)) return undefined;
  return { ...type, turnRadiusKm: turnRadiusOf(type) * Math.max(1, lookKm / turnKm) };
}

/** Undefined if the router, whose turns may be wider than those that the lanes were laid for, cannot fly them. */
function stretchesOf(router: Router, tour: Pass[]): Stretch[] | undefined {
  const { aircraft, airspace } = router;
  if (airspace && airspace.partAt(tour[0].from) === undefined) return undefined;
  const stretches: Stretch[] = [];
  for (const [i, { from, to }] of tour.entries()) {
    const next = tour[(i + 1) % tour.length].from;
    const [lane, link] = [[{ km: aircraft.speedKmh * aircraft.hoursBetween(from, to), turn: 0 }], router.way(to, next)];
    if (!link || airspace?.inTheWay(from, lane)) return undefined;
    stretches.push(new Stretch(aircraft, from, to, lane), new Stretch(aircraft, to, next, link.arcs));
  }
  return stretches;
}

/**
 * The shortest path that was found from a round of straight lanes in so much work. It looks all the way, so the router's
 * turns must be ones that the camera looks through. Undefined if they cannot join the lanes.
 */
export function pulledTaut(
  builder: TourBuilder,
  router: Router,
  tour: Pass[],
  work: number,
  allows: (place: Position) => boolean,
): FlightPath | undefined {
  const { aircraft } = router;
  const [puller, end] = [new Puller(builder, router, allows), aircraft.work + work];
  let round = stretchesOf(router, tour);
  if (!round) return undefined;
  while (aircraft.work < end && round.length > 2 && !builder.deadline.passed()) {
    const doneShare = 1 - (end - aircraft.work) / work;
    round = puller.pulledOnce(round, EASE * aircraft.swathKm * Math.max(0, 1 - doneShare / EASED_SHARE));
  }
  const writer = new PathWriter(aircraft, round[0].from);
  for (const stretch of round) writer.link(stretch, true);
  return writer.path;
}
