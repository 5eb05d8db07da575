/**
 * Thesis §4.3.3: joins regions that together form a rectangle, where one aircraft meets the limits for no more cost.
 */
import { areaOf, boundsOf, isPatrol, meet, overlap, touches } from "../../model";
import type { Deadline } from "../engines";
import { within } from "../flight";
import type { Task } from "../task";
import {
  airframesOf,
  costOfWatches,
  isBlind,
  optionsFor,
  type Posting,
  serves,
  unservedPlaces,
  type Watch,
} from "./posting";

/** Larger groups are reached by joining smaller ones first. */
const MAX_GROUP = 12;

/** The fewest regions that include the two and fill a rectangle. */
function groupAround(pair: Watch[], watches: Watch[]): Watch[] | undefined {
  for (let group = pair; group.length <= MAX_GROUP;) {
    const bounds = boundsOf(group.map((watch) => watch.rect));
    const inside = watches.filter((watch) => !isPatrol(watch.rect) && overlap(watch.rect, bounds));
    if (inside.length === group.length) return group;
    group = inside;
  }
  return undefined;
}

function joined(task: Task, group: Watch[], watches: Watch[]): Watch | undefined {
  if (group.some(({ posting }) => posting?.visits.length)) return undefined;
  const rect = boundsOf(group.map((watch) => watch.rect));
  const relying = task.urgent.filter(
    (point) => touches(rect, point) && group.some((watch) => serves(task, watch, point)),
  );
  const inStock = ({ type, airframes }: Posting): boolean =>
    type.stock === Infinity || airframesOf(watches, type) - airframesOf(group, type) + airframes <= type.stock;
  // The joined region gets the type that the assignment rule would give it, and the join stands or falls with that.
  const posting = optionsFor(task, rect).find(
    (option) => inStock(option) && relying.every((point) => serves(task, { rect, posting: option }, point)),
  );
  if (
    !posting?.sweep.withinRadius ||
    isBlind(task, rect, posting) ||
    !within(posting.sweep.revisitHours, task.limitHours)
  )
    return undefined;
  const after = [...watches.filter((watch) => !group.includes(watch)), { rect, posting }];
  const losesGround = (own: Task): boolean => unservedPlaces(own, after).length > unservedPlaces(own, watches).length;
  if (losesGround({ ...task, urgent: task.urgent.filter(({ isGround }) => isGround) })) return undefined;
  return posting.type.cost <= costOfWatches(group) + 1e-9 ? { rect, posting } : undefined;
}

/** A region whose aircraft goes back to urgent places stays as it is, and so does a patrol. */
export function merged(task: Task, given: Watch[], deadline: Deadline): Watch[] {
  let watches = given;
  const waiting = new Set(given.toSorted((a, b) => areaOf(a.rect) - areaOf(b.rect)));
  for (const watch of waiting) {
    if (deadline.passed()) break;
    if (isPatrol(watch.rect)) continue;
    const joins = watches
      .filter((other) => other !== watch && !isPatrol(other.rect) && meet(other.rect, watch.rect))
      .flatMap((other) => {
        const group = groupAround([watch, other], watches);
        const join = group && joined(task, group, watches);
        return join ? [{ group, join, saving: costOfWatches(group) - costOfWatches([join]) }] : [];
      })
      .sort((a, b) => b.saving - a.saving || b.group.length - a.group.length);
    if (joins.length === 0) continue;
    const [{ group, join }] = joins;
    watches = [...watches.filter((other) => !group.includes(other)), join];
    for (const gone of group) waiting.delete(gone);
    waiting.add(join);
  }
  const whole = watches.length > 1 ? joined(task, watches, watches) : undefined;
  return whole ? [whole] : watches;
}
