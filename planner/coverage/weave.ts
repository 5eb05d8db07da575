/** Breaks a round off, again and again, to fly a chain of other lanes. */
import { boundsOf, centreOf, distance, leastBy, LIMITS } from "../../model";
import { NO_WAY_HOURS, reversed } from "./order/laneOrder";
import type { Pass } from "./lanes";
import type { TourBuilder } from "./tourBuilder";

const MAX_BREAKS = 600;
const CUT_STEPS = 7;
/** A stint between breaks must get at least this share of the limit's worth of the round done. */
const LEAST_GAIN = 0.01;

/** As much of a pass as can be flown after `from`, with the chain reached within `hours`. Then the rest of it. */
function cutToFit(
  { lanes, links, aircraft }: TourBuilder,
  from: Pass,
  pass: Pass,
  chain: Pass[],
  hours: number,
): Pass[] | undefined {
  const leastShare = aircraft.swathKm / 2 / (pass.line.end - pass.line.start);
  let best: Pass[] | undefined;
  for (let [low, high, step] = [leastShare, 1 - leastShare / 4, 0]; low < high && step < CUT_STEPS; step++) {
    const share = (low + high) / 2;
    const [done, rest] = lanes.cut(pass, share);
    const fits =
      links.under(hours - done.hours, from, done, done, chain[0]) < Infinity &&
      links.hoursAroundZones(chain[chain.length - 1], rest) < NO_WAY_HOURS;
    if (fits) [best, low] = [[done, rest], share];
    else high = share;
  }
  return best;
}

/**
 * A round that starts the chain again within every `limitHours`, and flies all of `tour` between. The chain is always
 * flown the same way, so each spot that it sees waits no longer than that. Undefined if there is no time to get on.
 */
export function woven(builder: TourBuilder, tour: Pass[], chain: Pass[], limitHours: number): Pass[] | undefined {
  const { links } = builder;
  const [first, last] = [chain[0], chain[chain.length - 1]];
  const spareHours = limitHours - (links.cycleHours(chain) - links.hoursAroundZones(last, first));
  const [all, waiting]: Pass[][] = [[], tour.toReversed()];
  for (let breaks = 0; waiting.length > 0; breaks++) {
    if (breaks === MAX_BREAKS || all.length > 2 * LIMITS.pathLanes) return undefined;
    all.push(...chain);
    let [at, left, gained] = [last, spareHours, 0];
    for (let pass = waiting.pop(); pass; pass = waiting.pop()) {
      const isWhole = links.under(left - pass.hours, at, pass, pass, first) < Infinity;
      const [done, rest]: (Pass | undefined)[] = isWhole
        ? [pass]
        : (cutToFit(builder, at, pass, chain, left) ?? [undefined, pass]);
      if (done) {
        all.push(done);
        [at, left, gained] = [
          done,
          left - links.hoursAroundZones(at, done) - done.hours,
          gained + (isWhole ? limitHours : done.hours),
        ];
      }
      if (rest) {
        waiting.push(rest);
        break;
      }
    }
    if (gained < LEAST_GAIN * limitHours) return undefined;
  }
  return all;
}

/** The quickest weave of those that fly the round and the chain either way. Each is opened where it faces the other. */
export function bestWoven(builder: TourBuilder, tour: Pass[], loop: Pass[], limitHours: number): Pass[] | undefined {
  const opened = (round: Pass[], other: Pass[]): Pass[] => {
    const middle = centreOf(boundsOf(other.map(({ box }) => box)));
    const i = leastBy([...round.keys()], (k) => {
      const [a, b] = [(round.at(k - 1) as Pass).to, round[k].from];
      return distance(a, middle) + distance(middle, b) - distance(a, b);
    });
    return [...round.slice(i), ...round.slice(0, i)];
  };
  const [round, chain] = [opened(tour, loop), opened(loop, tour)];
  const all = [round, reversed(round)].flatMap((own) =>
    [chain, reversed(chain)].map((way) =>
      builder.deadline.passed() ? undefined : woven(builder, own, way, limitHours),
    ),
  );
  return leastBy(
    all.filter((own) => own !== undefined),
    (own) => builder.links.cycleHours(own),
  );
}
