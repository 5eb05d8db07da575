/**
 * The order of the lanes, as a travelling salesman's round: nearest neighbour, then 2-opt and 3-opt on true turn times.
 * Skipping lanes, for an aircraft that turns wider than they lie apart, falls out of that.
 *
 * Times here leave out the wind's help, which adds up to 0 over a round. A straight then takes as long either way.
 */
import { leastBy, minOf, type Position, sumOf } from "../../../model";
import { type Aircraft, type Pose, type Router, wordsBetween } from "../../motion";
import type { Pass } from "../lanes";
import { LaneStarts } from "./laneStarts";

/** Stands for the time between lanes that no way was found to join. */
export const NO_WAY_HOURS = 1e6;

const GAIN_HOURS = 1e-9;
const MAX_PARTNERS = 6;

const kmBetween = (a: Position, b: Position): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const reversed = (passes: readonly Pass[]): Pass[] => passes.map((pass) => pass.back).reverse();

/** Times from one lane to another, from the quickest to work out to the true one. Each is at most the next. */
export class Links {
  readonly aircraft: Aircraft;

  constructor(readonly router: Router) {
    this.aircraft = router.aircraft;
  }

  straight = (a: Pass, b: Pass): number => kmBetween(a.to, b.from) / this.aircraft.meanKmh;

  /** The poses between which a link is flown. */
  endsOf(a: Pass, b: Pass): [from: Pose, to: Pose] {
    return [a.to, b.from];
  }

  protected kmIgnoringZones(from: Pose, to: Pose): number {
    return wordsBetween(this.aircraft, from, to)[0].km;
  }

  private timed(a: Pass, b: Pass, km: number | undefined): number {
    return km !== undefined ? km / this.aircraft.speedKmh + this.aircraft.helpHours(a.to, b.from) : NO_WAY_HOURS;
  }

  hoursIgnoringZones = (a: Pass, b: Pass): number => {
    let hours = a.hoursTo.get(b.id) ?? a.leastTo.get(b.id);
    if (hours === undefined)
      a.leastTo.set(b.id, (hours = this.timed(a, b, this.kmIgnoringZones(...this.endsOf(a, b)))));
    return hours;
  };

  hoursAroundZones = (a: Pass, b: Pass): number => {
    if (!this.router.airspace) return this.hoursIgnoringZones(a, b);
    let hours = a.hoursTo.get(b.id);
    if (hours === undefined) a.hoursTo.set(b.id, (hours = this.timed(a, b, this.router.way(...this.endsOf(a, b))?.km)));
    return hours;
  };

  /** The true time for links given as pairs in a row, if that is under `below`. Otherwise Infinity. */
  under(below: number, ...ends: Pass[]): number {
    let total = 0;
    for (const hoursOf of [this.straight, this.hoursIgnoringZones, this.hoursAroundZones]) {
      total = 0;
      for (let i = 0; i < ends.length && total < below; i += 2) total += hoursOf(ends[i], ends[i + 1]);
      this.aircraft.work += 0.5;
      if (total >= below) return Infinity;
    }
    return total;
  }

  cycleHours(tour: readonly Pass[]): number {
    this.aircraft.work += tour.length / 4;
    return sumOf([...tour.keys()], (i) => tour[i].hours + this.hoursAroundZones(tour[i], tour[(i + 1) % tour.length]));
  }
}

/** So many are enough to choose the next lane from. */
const MAX_NEAREST = 200;

/** The nearest first: the three nearest, and all that are nearer in a straight line than the best of those is to fly to. */
function nearestTo(links: Links, last: Pass, starts: LaneStarts): Pass[] {
  const few = starts.nearest(last.to, MAX_PARTNERS / 2);
  const flownKm = minOf(few, ({ pass }) => links.hoursIgnoringZones(last, pass)) * links.aircraft.meanKmh;
  const squareKm2 = Math.max(few[few.length - 1].squareKm2, flownKm ** 2) * (1 + 1e-9);
  return starts.nearest(last.to, MAX_NEAREST, squareKm2).map(({ pass }) => pass);
}

/** From the first lane, always to the nearest that is left. */
export function chained(links: Links, lanes: readonly Pass[]): Pass[] {
  const chain = [lanes[0]];
  const starts = new LaneStarts([...new Set(lanes.slice(1).flatMap((pass) => [pass, pass.back]))]);
  while (starts.count > 0) {
    const last = chain[chain.length - 1];
    const near = nearestTo(links, last, starts);
    let [next, best, least] = [near[0], Infinity, Infinity];
    const hopeful: { pass: Pass; hours: number }[] = [];
    for (const pass of near) {
      if (hopeful.length >= MAX_PARTNERS / 2 && links.straight(last, pass) > least) break;
      const hours = links.hoursIgnoringZones(last, pass);
      least = Math.min(least, hours);
      hopeful.push({ pass, hours });
    }
    for (const { pass, hours } of hopeful.sort((a, b) => a.hours - b.hours).slice(0, MAX_PARTNERS / 2))
      if (hours < best && links.hoursAroundZones(last, pass) < best)
        [next, best] = [pass, links.hoursAroundZones(last, pass)];
    links.aircraft.work += starts.count / 4;
    chain.push(next);
    for (const taken of new Set([next, next.back])) starts.remove(taken);
  }
  return chain;
}

/** The new lanes go in as one chain, where that costs least. */
export function withLanes(links: Links, tour: readonly Pass[], lanes: readonly Pass[]): Pass[] {
  if (lanes.length === 0) return [...tour];
  const chain = chained(links, lanes);
  if (tour.length === 0) return chain;
  const places = [chain, reversed(chain)].flatMap((own) =>
    tour.map((before, i) => {
      const after = tour[(i + 1) % tour.length];
      const rough =
        links.straight(before, own[0]) +
        links.straight(own[own.length - 1], after) -
        links.hoursAroundZones(before, after);
      return { own, i, before, after, rough };
    }),
  );
  links.aircraft.work += places.length;
  const { own, i } = leastBy(
    places.sort((a, b) => a.rough - b.rough).slice(0, MAX_PARTNERS),
    ({ own, before, after }) =>
      links.hoursIgnoringZones(before, own[0]) +
      links.hoursIgnoringZones(own[own.length - 1], after) -
      links.hoursAroundZones(before, after),
  );
  return [...tour.slice(0, i + 1), ...own, ...tour.slice(i + 1)];
}

/** A round, with the time of each link. Link `i` follows lane `i`. */
class Round {
  private readonly hours: number[];
  /** How much longer the links before `i` would take if they were flown backwards. */
  private readonly skew = [0];

  constructor(
    private readonly links: Links,
    readonly tour: Pass[],
  ) {
    const { aircraft } = links;
    this.hours = tour.map((pass, i) => links.hoursAroundZones(pass, this.after(i)));
    for (const [i, pass] of tour.entries())
      this.skew.push(
        aircraft.meanKmh === aircraft.speedKmh
          ? 0
          : this.skew[i] + links.hoursAroundZones(this.after(i).back, pass.back) - this.hours[i],
      );
    aircraft.work += tour.length / 2;
  }

  get linkHours(): number {
    return sumOf(this.hours, Number);
  }

  after(i: number): Pass {
    return this.tour[i + 1 === this.tour.length ? 0 : i + 1];
  }

  /** A quicker round that changes links `p < q`. */
  private twoOpt(p: number, q: number): Pass[] | undefined {
    const { tour, hours, skew } = this;
    const below = hours[p] + hours[q] - (skew[q] - skew[p + 1]) - GAIN_HOURS;
    if (this.links.under(below, tour[p], tour[q].back, tour[p + 1].back, this.after(q)) === Infinity) return undefined;
    return [...tour.slice(0, p + 1), ...reversed(tour.slice(p + 1, q + 1)), ...tour.slice(q + 1)];
  }

  /** A quicker round that changes links `p < q < r`, between which lie the runs B and C. */
  private threeOpt(p: number, q: number, r: number): Pass[] | undefined {
    const { tour, hours, skew, links } = this;
    const [a, b0, b1, c0, c1, d] = [tour[p], tour[p + 1], tour[q], tour[q + 1], tour[r], this.after(r)];
    const below = hours[p] + hours[q] + hours[r] - GAIN_HOURS;
    const [skewB, skewC] = [skew[q] - skew[p + 1], skew[r] - skew[q + 1]];
    const [b, c] = [(): Pass[] => tour.slice(p + 1, q + 1), (): Pass[] => tour.slice(q + 1, r + 1)];
    const joined = (first: Pass[], second: Pass[]): Pass[] => [
      ...tour.slice(0, p + 1),
      ...first,
      ...second,
      ...tour.slice(r + 1),
    ];
    if (links.under(below, a, c0, c1, b0, b1, d) < Infinity) return joined(c(), b());
    if (links.under(below - skewB, a, c0, c1, b1.back, b0.back, d) < Infinity) return joined(c(), reversed(b()));
    if (links.under(below - skewC, a, c1.back, c0.back, b0, b1, d) < Infinity) return joined(reversed(c()), b());
    if (links.under(below - skewB - skewC, a, b1.back, b0.back, c1.back, c0.back, d) < Infinity)
      return joined(reversed(b()), reversed(c()));
    return undefined;
  }

  /** A quicker round without link `i`, among those in which one of its ends finds a nearer partner. */
  without(i: number): Pass[] | undefined {
    const { tour, hours, links } = this;
    const [a, b] = [tour[i], this.after(i)];
    const partners: { j: number; gain: number }[] = [];
    const apart = tour.map((c, j) => {
      const d = this.after(j);
      const least =
        Math.min(kmBetween(a.to, c.to), kmBetween(a.to, d.from), kmBetween(b.from, c.to), kmBetween(b.from, d.from)) /
        links.aircraft.meanKmh;
      if (j !== i && least < hours[i]) partners.push({ j, gain: hours[j] - least });
      return least;
    });
    links.aircraft.work += tour.length / 6;
    let tried = 0;
    for (const { j } of partners.sort((p, q) => q.gain - p.gain).slice(0, 4 * MAX_PARTNERS)) {
      const [c, d] = [tour[j], this.after(j)];
      const gain =
        hours[i] -
        Math.min(
          links.hoursIgnoringZones(a, c.back),
          links.hoursIgnoringZones(a, d),
          links.hoursIgnoringZones(c, b),
          links.hoursIgnoringZones(d.back, b),
        );
      if (gain <= GAIN_HOURS) continue;
      const [p, q] = [Math.min(i, j), Math.max(i, j)];
      let quicker = this.twoOpt(p, q);
      for (let k = 0; k < tour.length && !quicker; k++) {
        if (k === i || k === j || apart[k] >= gain + hours[j] + hours[k]) continue;
        quicker = k < p ? this.threeOpt(k, p, q) : k < q ? this.threeOpt(p, k, q) : this.threeOpt(p, q, k);
      }
      if (quicker || ++tried === MAX_PARTNERS) return quicker;
    }
    return undefined;
  }
}

/** Looks at each link that is not in `settled`, and at each new one, until none can be bettered. */
export function shortened(links: Links, given: Pass[], settled: readonly Pass[], mayGoOn: () => boolean): Pass[] {
  // For each lane, the one that follows it by a link that has been looked at.
  const seen = new Map<Pass, Pass>();
  const settle = (a: Pass, b: Pass): unknown => seen.set(a, b).set(b.back, a.back);
  settled.forEach((pass, i) => settle(pass, settled[(i + 1) % settled.length]));
  let round = new Round(links, given);
  for (let i = 0, quiet = 0; quiet < given.length && given.length > 1; i = (i + 1) % given.length, quiet++) {
    if (seen.get(round.tour[i]) === round.after(i)) continue;
    if (!mayGoOn()) break;
    const quicker = round.without(i);
    // A way round zones may differ from its reverse, so a gain is believed only once it has been added up.
    const next = quicker && new Round(links, quicker);
    if (next && next.linkHours < round.linkHours - GAIN_HOURS / 2) [round, quiet] = [next, -1];
    else settle(round.tour[i], round.after(i));
  }
  return round.tour;
}
