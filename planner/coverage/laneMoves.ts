/** The random changes that a search for lanes is made of, whether it has one tour or several routes. */
import { between, beyond, boundsOf, distance, leastBy, type Position } from "../../model";
import { cellsWithin, spanAlong } from "./cells";
import { reversed, withLanes } from "./order/laneOrder";
import { isForward, lineBetween, type Pass } from "./lanes";
import { sideDirections, stripsOver } from "./strips";
import type { TimedTour, TourBuilder } from "./tourBuilder";

export type Random = () => number;

export interface Ruin {
  /** The round with the lanes taken out. */
  kept: Pass[];
  gone: Pass[];
  /** What is left of each lane that was only cut back. */
  rests?: Map<Pass, Pass[]>;
}

export class LaneMoves {
  constructor(
    protected readonly builder: TourBuilder,
    protected readonly random: Random,
  ) {}

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)];
  }

  /** From `least` to `most`, with small values as likely as large ones. */
  scale(least: number, most: number): number {
    return least * (Math.max(least, most) / least) ** this.random();
  }

  /** Takes out what lies in a disc: whole lanes, or just those ends of them. */
  aroundPlace(tour: Pass[]): Ruin {
    const { lanes, aircraft } = this.builder;
    const seed = this.pick(tour);
    const centre = between(seed.from, seed.to, this.pick([0, 1, this.random()]));
    const isWhole = this.random() < 0.5;
    const radiusKm = this.scale(1.1, 10) * aircraft.swathKm;
    const ruin: Required<Ruin> = { kept: [], gone: [], rests: new Map() };
    for (const pass of tour) {
      const { line } = pass;
      const [along, aside] = [
        centre.x * line.dx + centre.y * line.dy,
        centre.y * line.dx - centre.x * line.dy - line.left,
      ];
      const halfKm = Math.abs(aside) < radiusKm ? radiusKm : 0;
      const [low, high] = [along - halfKm, along + halfKm];
      const rests = [
        { ...line, end: low },
        { ...line, start: high },
      ].filter(({ start, end }) => end - start > aircraft.swathKm);
      if (
        halfKm === 0 ||
        low >= line.end ||
        high <= line.start ||
        (rests.length === 2 && !isWhole) ||
        (isWhole && line.end - line.start > 6 * radiusKm)
      ) {
        ruin.kept.push(pass);
        continue;
      }

      const left = isWhole ? [] : rests.flatMap((rest) => lanes.along(rest));
      ruin.gone.push(pass);
      const rest = isForward(pass) ? left : reversed(left);
      ruin.kept.push(...rest);
      ruin.rests.set(pass, rest);
    }
    return ruin;
  }

  /** Takes out lanes that are flown one after another. */
  alongRound(tour: Pass[]): Ruin {
    const first = Math.floor(this.random() * tour.length);
    const count = Math.min(tour.length, Math.round(this.scale(1, 24)));
    const turned = [...tour.slice(first), ...tour.slice(0, first)];
    return { kept: turned.slice(count), gone: turned.slice(0, count) };
  }

  /** New lanes for what a ruin leaves unseen, in a direction that suits that ground. Undefined if some cannot be seen. */
  lanesFor({ kept, gone }: Ruin, tour: Pass[]): Pass[] | undefined {
    const { builder, random } = this;
    const { lanes, aircraft } = builder;
    const near = cellsWithin(builder.ground, [], boundsOf(gone.map(({ box }) => box)));
    const cells = lanes.unseenBy(
      kept,
      gone.flatMap((pass, i) => lanes.unseenBy(gone.slice(0, i), lanes.seenBy(pass, near))),
    );
    let fresh: Pass[] = [];
    if (cells.length > 0) {
      const { line } = this.pick(random() < 0.5 ? gone : tour);
      const directions = [
        Math.atan2(line.dy, line.dx),
        this.pick(sideDirections(cells, 4)),
        random() * Math.PI,
        random() * Math.PI,
      ];
      const { lines } = leastBy(
        directions.map((direction) => stripsOver(aircraft, cells, direction, this.pick([0, 1, random()]))),
        ({ hours }) => hours * (1 + 0.1 * random()),
      );
      const { passes, unseen } = builder.lanesOver(cells, lines, (lost) => lost.length === 0);
      if (unseen.length > 0) return undefined;
      fresh = random() < 0.5 ? passes : reversed(passes);
    }
    return fresh;
  }

  /** Lanes along the link from `a` to `b`, or beside it. Undefined if it is too short. */
  lanesAlong(a: Position, b: Position): Pass[] | undefined {
    const { builder, random } = this;
    const { aircraft } = builder;
    const km = distance(a, b);
    if (km < 0.6 * aircraft.swathKm) return undefined;
    const trim = Math.min(0.4, (this.pick([0, 1]) * aircraft.turnKm) / km);
    const line = lineBetween(between(a, b, trim), between(b, a, trim));
    const { dx, dy } = line;
    const shifts = [
      0,
      (random() - 0.5) * aircraft.swathKm,
      ...spanAlong(builder.ground, -dy, dx).map((edge, side) => edge + (0.5 - side) * aircraft.swathKm - line.left),
    ];
    const { passes } = builder.lanesOver(
      [],
      [{ ...line, left: line.left + this.pick(shifts.filter((shift) => Math.abs(shift) < 2 * aircraft.swathKm)) }],
      () => false,
    );
    return passes;
  }

  /** A test for lanes with an end in view of a new one, which may now be shorter. */
  besideAny(fresh: Pass[]): (pass: Pass) => boolean {
    const { swathKm } = this.builder.aircraft;
    const isInView = (end: Position): boolean =>
      fresh.some(({ sides }) => sides.every((side) => beyond(side, end) < 0.55 * swathKm));
    return ({ from, to }) => isInView(from) || isInView(to);
  }

  /** Strips afresh over all the ground, in one of the best of many directions. */
  afresh(directions: number[]): TimedTour | undefined {
    const { builder, random } = this;
    // A search judges a tour by its time alone, so over hills it is offered none that is worse than the contours' own.
    const all = builder.aircraft.terrain ? [...directions, builder.firstDirection ?? []].flat() : directions;
    const { lines } = leastBy(
      all.map((direction) => stripsOver(builder.aircraft, builder.ground, direction, random())),
      ({ hours }) => hours,
    );
    const { passes, unseen } = builder.lanesOver(builder.ground, lines, (lost) => lost.length === 0);
    return unseen.length > 0 || passes.length === 0
      ? undefined
      : builder.tidied(withLanes(builder.links, [], passes), [], () => true);
  }
}
