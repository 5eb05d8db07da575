/** What makes one plan better than another. */
import { compareScores, MAX_UNSEEN_SHARE, maxOf, sumOf } from "../../model";
import { costOfWatches, isTimely, unservedPlaces, type Watch } from "../fleet";
import type { AircraftType } from "../flight";
import type { Task } from "../task";

/** `count` is the fewest aircraft, then the least cost. `cost` is the other way round. */
export type Aim = "count" | "cost";

/** What a search pays for one aircraft of a type. */
export type Price = (type: AircraftType) => number;

export interface Staffed {
  watches: Watch[];
  /** Less is better: ground that is lost, then misses, then the aim's two figures, and airframes if they count. */
  score: [lostKm2: number, misses: number, first: number, second: number, airframes: number];
}

/** What no turn reaches differs a little between any two plans, so it counts only each time that it doubles. */
function unseenKm2({ flight, area }: Task, watches: Watch[]): number {
  const allowedKm2 = MAX_UNSEEN_SHARE * flight.groundKm2(area);
  const times = sumOf(watches, ({ posting }) =>
    posting ? posting.sweep.unseenKm2 / allowedKm2 + 2 * posting.sweep.missedPoints : 0,
  );
  return times > 1 ? allowedKm2 * 2 ** Math.floor(Math.log2(times)) : 0;
}

export function scored(task: Task, aim: Aim, watches: Watch[]): Staffed {
  const lost =
    sumOf(watches, (watch) => (watch.posting ? 0 : task.flight.groundKm2(watch.rect))) + unseenKm2(task, watches);
  const misses = watches.filter((watch) => !isTimely(task, watch)).length + unservedPlaces(task, watches).length;
  const [count, cost] = [watches.length, costOfWatches(watches)];
  const airframes = task.flight.prefersFewerAirframes ? sumOf(watches, ({ posting }) => posting?.airframes ?? 0) : 0;
  return {
    watches,
    score: aim === "count" ? [lost, misses, count, cost, airframes] : [lost, misses, cost, count, airframes],
  };
}

export const meets = ({ score }: Staffed): boolean => score[1] === 0;

export const better = (a: Staffed, b: Staffed): Staffed => (compareScores(b.score, a.score) < 0 ? b : a);

/** The aim's first figure, with a trace of its second to break ties. */
export function priceFor({ fleet }: Task, aim: Aim): Price {
  const dearest = maxOf(fleet, (type) => type.cost) || 1;
  return aim === "count" ? (type) => 1 + (1e-5 * type.cost) / dearest : (type) => type.cost / dearest + 1e-9;
}

export const priceOf = (watches: Watch[], price: Price): number =>
  sumOf(watches, ({ posting }) => (posting ? price(posting.type) : 0));
