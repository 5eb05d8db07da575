/** Route first, cluster second: cuts one tour of all the lanes into routes, by dynamic programming (Beasley, 1983). */
import { distance, leastBy, nearestOn, range } from "../../../model";
import { partOfBend, type Pass } from "../../coverage";
import type { Depot, Flyer } from "./crews";
import { type Prices, routeOf, type SearchRoute } from "./route";

/** A route may end within a lane, at places this share of its length apart. */
export const PIECE_SHARE = 1 / 12;
/** A piece that is out of reach is halved so many times, to keep the part that is not. */
const HALVINGS = 5;
const MAX_STARTS = 12;

/** Two passes as one, if the second goes straight on from the first along one line or one bend. */
function joined({ lanes, aircraft }: Flyer, a: Pass, b: Pass): Pass | undefined {
  if (Math.abs(a.to.heading - b.from.heading) > 1e-9 || distance(a.to, b.from) > 1e-9) return undefined;
  if (!a.steps && !b.steps) return lanes.exactly(a.from, b.to);
  return a.steps && b.steps && a.partOf && a.partOf.whole === b.partOf?.whole
    ? partOfBend(aircraft, a, 0, a.steps.length + b.steps.length)
    : undefined;
}

/** The same passes, with those that go straight on from each other as one. */
export function rejoined(flyer: Flyer, passes: readonly Pass[]): Pass[] {
  const all: Pass[] = [];
  for (const pass of passes) {
    const whole = all.length > 0 && joined(flyer, all[all.length - 1], pass);
    if (whole) all[all.length - 1] = whole;
    else all.push(pass);
  }
  return all;
}

export function piecesOf({ lanes }: Flyer, pass: Pass, hours: number): Pass[] {
  const pieces = [pass];
  for (let left = Math.ceil(pass.hours / hours); left > 1; left--)
    pieces.push(...lanes.cut(pieces.pop() as Pass, 1 / left));
  return pieces;
}

/** The pieces of a tour that a route from the depot could fly. */
function reachable(depot: Depot, tour: readonly Pass[], prices: Prices): Pass[] {
  const { flyer, place, type } = depot.crew;
  const reachKm = Math.min(type.radiusKm, (prices.limits.hours * type.speedKmh) / 2);
  const kept = (pass: Pass, halvings: number): Pass[] => {
    if (distance(place, nearestOn(pass.from, pass.to, place)) > reachKm) return [];
    if (prices.allows(routeOf(depot, [pass]))) return [pass];
    const isShort = halvings === 0 || pass.line.end - pass.line.start < type.swathKm / 4;
    return isShort ? [] : flyer.lanes.cut(pass, 0.5).flatMap((half) => kept(half, halvings - 1));
  };
  return tour
    .flatMap((pass) => piecesOf(flyer, pass, PIECE_SHARE * prices.limits.hours))
    .flatMap((piece) => kept(piece, HALVINGS));
}

/** The cheapest cuts of the pieces, in their order. Each piece can be flown alone, so there is always an answer. */
function bestCuts(depot: Depot, pieces: Pass[], prices: Prices, mostHours: number): { price: number; runs: Pass[][] } {
  const { links, aircraft } = depot.crew.flyer;
  const onward = pieces.map((piece, i) => (i > 0 ? links.hoursAroundZones(pieces[i - 1], piece) : 0));
  const home = pieces.map((piece) => links.hoursAroundZones(piece, depot.pass));
  const [price, before] = [[0, ...pieces.map(() => Infinity)], [0]];
  for (let first = 0; first < pieces.length; first++) {
    let [hours, laneCount] = [depot.pass.hours + links.hoursAroundZones(depot.pass, pieces[first]), 0];
    for (let last = first; last < pieces.length; last++) {
      hours += (last > first ? onward[last] : 0) + pieces[last].hours;
      if (last === first || onward[last] > 1e-9) laneCount++;
      if (last > first && (hours > mostHours || laneCount > prices.limits.lanes)) break;
      const own = price[first] + prices.ofRoute(hours + home[last], laneCount);
      if ((last === first || hours + home[last] <= mostHours) && own < price[last + 1])
        [price[last + 1], before[last + 1]] = [own, first];
      aircraft.work += 0.1;
    }
  }
  const runs: Pass[][] = [];
  for (let end = pieces.length; end > 0; end = before[end]) runs.unshift(pieces.slice(before[end], end));
  return { price: price[pieces.length], runs };
}

/** Lanes out of reach are left out. With `overrun`, a route may be too long by that share, for the search to mend. */
export function splitTour(depot: Depot, tour: readonly Pass[], prices: Prices, overrun = 0): SearchRoute[] {
  const { flyer } = depot.crew;
  const pieces = reachable(depot, tour, prices);
  if (pieces.length === 0) return [];
  // A tour is closed, so it may be opened anywhere. The best places are near the depot.
  const starts = range(pieces.length).sort(
    (a, b) => flyer.links.straight(depot.pass, pieces[a]) - flyer.links.straight(depot.pass, pieces[b]),
  );
  const tries = starts.slice(0, Math.max(1, Math.min(MAX_STARTS, Math.floor(3000 / pieces.length))));
  const all = tries.map((start) =>
    bestCuts(
      depot,
      [...pieces.slice(start), ...pieces.slice(0, start)],
      prices,
      (1 + overrun) * prices.limits.hours * (1 - 1e-9),
    ),
  );
  return leastBy(all, ({ price }) => price).runs.map((run) => routeOf(depot, rejoined(flyer, run)));
}
