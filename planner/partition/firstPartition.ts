/** A valid partition without search: cut the given chords, then run every cut on until it meets another. */
import { centreOf, cutAt, longAxisOf, type Position, type Rect } from "../geometry";
import { leastBy } from "../lists";

/** A cut on the line `at`, reaching from `from` to `to` along it. */
interface Cut {
  at: number;
  from: number;
  to: number;
}

/** Points near the middle first, then the same within each half, so that early cuts keep regions squat. */
function middleFirst(area: Rect, points: Position[]): Position[] {
  const order: Position[] = [];
  const queue = [{ cell: area, inside: points }];
  for (const { cell, inside } of queue) {
    if (inside.length === 0) continue;
    const axis = longAxisOf(cell);
    const middle = centreOf(cell)[axis];
    const at = leastBy(inside, (p) => Math.abs(p[axis] - middle))[axis];
    const [low, high] = cutAt(cell, axis, at);
    order.push(...inside.filter((p) => p[axis] === at));
    queue.push({ cell: low, inside: inside.filter((p) => p[axis] < at) });
    queue.push({ cell: high, inside: inside.filter((p) => p[axis] > at) });
  }
  return order;
}

/** Joins chords that share an end into one cut. */
function chains(chords: Cut[]): Cut[] {
  const joined: Cut[] = [];
  for (const chord of chords.sort((a, b) => a.at - b.at || a.from - b.from)) {
    const last = joined.at(-1);
    if (last?.at === chord.at && last.to === chord.from) last.to = chord.to;
    else joined.push(chord);
  }
  return joined;
}

/** The cut, run on both ways to the nearest cuts across it. */
function extended(cut: Cut, across: Cut[]): Cut {
  let [from, to] = [-Infinity, Infinity];
  for (const other of across) {
    if (other.from > cut.at || other.to < cut.at) continue;
    if (other.at < cut.from) from = Math.max(from, other.at);
    if (other.at > cut.to) to = Math.min(to, other.at);
  }
  return { at: cut.at, from, to };
}

/** A region stands on a level cut, between two neighbouring upright cuts that rise from it. */
function regionsBetween(level: Cut[], upright: Cut[]): Rect[] {
  level.sort((a, b) => a.at - b.at);
  upright.sort((a, b) => a.at - b.at);
  return level.flatMap((floor, index) => {
    const rising = upright.filter(
      (u) => u.at >= floor.from && u.at <= floor.to && u.from <= floor.at && u.to > floor.at,
    );
    return rising.slice(1).map((right, i) => {
      const [x0, x1] = [rising[i].at, right.at];
      let above = index + 1;
      while (level[above].from > x0 || level[above].to < x1) above++;
      return { x0, y0: floor.at, x1, y1: level[above].at };
    });
  });
}

/** With a largest set of chords this has the fewest regions: every other point costs exactly one cut. */
export function firstPartition(area: Rect, points: Position[], chords: Rect[]): Rect[] {
  const level = chains(chords.filter((c) => c.y0 === c.y1).map((c) => ({ at: c.y0, from: c.x0, to: c.x1 })));
  const upright = chains(chords.filter((c) => c.x0 === c.x1).map((c) => ({ at: c.x0, from: c.y0, to: c.y1 })));
  const unfinished = new Set([...level, ...upright]);
  level.push(...[area.y0, area.y1].map((at) => ({ at, from: area.x0, to: area.x1 })));
  upright.push(...[area.x0, area.x1].map((at) => ({ at, from: area.y0, to: area.y1 })));

  for (const { x, y } of middleFirst(area, points)) {
    const onLevel = level.find((cut) => cut.at === y && cut.from <= x && x <= cut.to);
    const onUpright = upright.find((cut) => cut.at === x && cut.from <= y && y <= cut.to);
    if (onLevel && unfinished.delete(onLevel)) Object.assign(onLevel, extended(onLevel, upright));
    if (onUpright && unfinished.delete(onUpright)) Object.assign(onUpright, extended(onUpright, level));
    if (onLevel || onUpright) continue;
    const sideways = extended({ at: y, from: x, to: x }, upright);
    const upwards = extended({ at: x, from: y, to: y }, level);
    if (sideways.to - sideways.from < upwards.to - upwards.from) level.push(sideways);
    else upright.push(upwards);
  }
  return regionsBetween(level, upright);
}
