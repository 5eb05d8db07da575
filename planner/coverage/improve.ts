/**
 * Makes a round quicker by ruin and repair. Each try takes some lanes out, sweeps what is then unseen in the direction
 * that suits it, and is kept if the round is no slower. So each part of the ground comes to have its own direction.
 * Other tries turn the camera on between lanes, which lets the way home do work and the lanes beside it be shorter.
 */
import { distance, leastBy, type Position, range, seededRandom } from "../../model";
import { LaneMoves, type Ruin } from "./laneMoves";
import { withLanes } from "./order/laneOrder";
import type { Pass } from "./lanes";
import type { TimedTour, TourBuilder } from "./tourBuilder";

/** A try may be slower by this share of a turn at first, and by none at the end. */
const EASE = 0.3;

/** Of the first two rounds of work, this much goes on finding the best direction for all the ground. */
const AFRESH_SHARE = 0.35;

class Improver extends LaneMoves {
  private repaired({ tour }: TimedTour, ruin: Ruin): TimedTour | undefined {
    const { kept, gone } = ruin;
    const fresh = gone.length > 0 ? this.lanesFor(ruin, tour) : undefined;
    if (!fresh || kept.length + fresh.length === 0) return undefined;
    const old = new Set(tour);
    const changed = withLanes(this.builder.links, kept, fresh);
    return this.tidiedBeside(
      changed,
      tour,
      changed.filter((pass) => !old.has(pass)),
    );
  }

  /** Refits the new lanes, and those with an end in view of one. */
  private tidiedBeside(changed: Pass[], tour: Pass[], fresh: Pass[]): TimedTour {
    return this.builder.tidied(changed, tour, this.besideAny(fresh));
  }

  /** Lays a lane along a long link, and lets the others give way to it. */
  private withLinkLooking({ tour }: TimedTour): TimedTour | undefined {
    const { random } = this;
    const ends = (i: number): [Position, Position] => [tour[i].to, tour[(i + 1) % tour.length].from];
    const i = leastBy(
      range(this.pick([1, 6])).map(() => Math.floor(random() * tour.length)),
      (at) => -distance(...ends(at)),
    );
    const passes = this.lanesAlong(...ends(i));
    if (!passes) return undefined;
    // The new lane is refitted last, or it would be dropped for seeing nothing new.
    const changed = [...passes, ...tour.slice(i + 1), ...tour.slice(0, i + 1)];
    return this.tidiedBeside(changed, tour, passes);
  }

  /** Swaps two runs of lanes, which 3-opt does not simply undo. */
  private shuffled({ tour }: TimedTour): TimedTour {
    const { kept, gone } = this.alongRound(tour);
    const [p, q] = [this.random(), this.random()].map((share) => Math.round(share * gone.length)).sort((a, b) => a - b);
    return this.builder.tidied(
      [...kept, ...gone.slice(q), ...gone.slice(p, q), ...gone.slice(0, p)],
      tour,
      () => false,
    );
  }

  tried(timedTour: TimedTour): TimedTour | undefined {
    const kind = this.random();
    if (kind < 0.1) return this.withLinkLooking(timedTour);
    if (kind < 0.2) return this.shuffled(timedTour);
    return this.repaired(timedTour, kind < 0.5 ? this.alongRound(timedTour.tour) : this.aroundPlace(timedTour.tour));
  }
}

/** The quickest round found in so much work, of those that `allows`. */
export function improvedTour(
  builder: TourBuilder,
  start: TimedTour,
  work: number,
  seed: number,
  allows: (timedTour: TimedTour) => boolean,
): TimedTour {
  const { aircraft, deadline } = builder;
  const random = seededRandom(seed);
  const improver = new Improver(builder, random);
  const end = aircraft.work + work;
  let best = start;
  while (seed <= 2 && aircraft.work < end - (1 - AFRESH_SHARE) * work && !deadline.passed()) {
    const { line } = leastBy(best.tour, ({ hours }) => -hours);
    const [own, spread] = [Math.atan2(line.dy, line.dx), random() < 0.5 ? Math.PI : 0.4];
    const next = improver.afresh(range(8).map(() => own + spread * (random() - 0.5)));
    if (next && next.hours < best.hours && allows(next)) best = next;
  }
  let now = best;
  while (aircraft.work < end && !deadline.passed()) {
    aircraft.work += 50 + 2 * now.tour.length;
    const next = improver.tried(now);
    const easeHours = (EASE * (aircraft.aboutKm / aircraft.meanKmh) * Math.max(0, end - aircraft.work)) / work;
    if (!next || next.hours > now.hours - easeHours * Math.log(1 - random()) || !allows(next)) continue;
    now = next;
    if (now.hours < best.hours - 1e-9) best = now;
  }
  return best;
}
