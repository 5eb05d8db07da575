/** What makes one plan better than another. */
import { compareScores, maxOf, sumOf } from "../../model";
import { costOfWatches, isTimely, unservedPoints, type Watch } from "../fleet";
import type { AircraftType } from "../flight";
import type { Task } from "../task";

/** `count` is the fewest aircraft, then the least cost. `cost` is the other way round. */
export type Aim = "count" | "cost";

/** What a search pays for one aircraft of a type. */
export type Price = (type: AircraftType) => number;

export interface Staffed {
  watches: Watch[];
  /** Less is better: unwatched ground, then misses, then the aim's two figures. */
  score: [unwatchedKm2: number, misses: number, first: number, second: number];
}

export function scored(task: Task, aim: Aim, watches: Watch[]): Staffed {
  const unwatched = sumOf(watches, (watch) => (watch.posting ? 0 : task.flight.groundKm2(watch.rect)));
  const misses = watches.filter((watch) => !isTimely(task, watch)).length + unservedPoints(task, watches).length;
  const [count, cost] = [watches.length, costOfWatches(watches)];
  return { watches, score: aim === "count" ? [unwatched, misses, count, cost] : [unwatched, misses, cost, count] };
}

export const meets = ({ score }: Staffed): boolean => score[1] === 0;

export const better = (a: Staffed, b: Staffed): Staffed => (compareScores(b.score, a.score) < 0 ? b : a);

/** The aim's first figure, with a trace of its second to break ties. */
export function priceFor({ fleet }: Task, aim: Aim): Price {
  const dearest = maxOf(fleet, (type) => type.cost) || 1;
  return aim === "count" ? (type) => 1 + (1e-5 * type.cost) / dearest : (type) => type.cost / dearest + 1e-9;
}
