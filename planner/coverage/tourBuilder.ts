/** A closed round of lanes that sees some ground: laid out, put in order, and each lane cut to what only it sees. */
import { centreOf, groupBy, grown, leastBy, LIMITS, MAX_UNSEEN_SHARE, meet, type Position, sumOf } from "../../model";
import type { Deadline } from "../engines";
import type { Aircraft, Router } from "../motion";
import { type Cell, cellsKm2, HAIR_KM, spanAlong } from "./cells";
import { edgePasses } from "./edgePasses";
import { Links, NO_WAY_HOURS, shortened, withLanes } from "./order/laneOrder";
import { Lanes, type Line, type Pass } from "./lanes";
import { sideDirections, type Strips, stripsOver } from "./strips";

export interface TimedTour {
  tour: Pass[];
  hours: number;
}

/** The parts of the air that a path may stay in. Undefined for any. */
export type AirspaceParts = (number | undefined)[] | undefined;

const DIRECTIONS = 36;
/** As a share of a swath squared. */
const CURL_GAIN = 0.01;

export class TourBuilder {
  readonly lanes: Lanes;
  readonly aircraft: Aircraft;
  /** The part of the air that the path stays in, where zones cut it up. */
  airspacePart?: number;
  /** Whether that leaves out lanes that could be flown from elsewhere. */
  isCutOff = false;
  /** That of the first strips. */
  firstDirection?: number;

  constructor(
    readonly router: Router,
    readonly ground: Cell[],
    readonly deadline: Deadline,
    readonly links = new Links(router),
  ) {
    this.lanes = new Lanes(router);
    this.aircraft = router.aircraft;
  }

  private isInPart = ({ from }: Pass): boolean => this.router.airspace?.partAt(from) === this.airspacePart;

  /** Lanes on the lines, and passes for what the zones leave of `cells`. */
  lanesOver(cells: Cell[], lines: Line[], mayGoOn: (unseen: Cell[]) => boolean): { passes: Pass[]; unseen: Cell[] } {
    const passes = lines.flatMap((line) => this.lanes.along(line)).filter(this.isInPart);
    if (!this.router.airspace) return { passes, unseen: [] };
    const beside = edgePasses(
      this.lanes,
      this.lanes.unseenBy(passes, cells),
      this.airspacePart,
      mayGoOn,
      this.deadline,
    );
    return { passes: [...passes, ...beside.passes], unseen: beside.unseen };
  }

  /** Lines that see all of the cells alone: near the lane's own line, or turned towards its neighbours. */
  private *linesFor(cells: Cell[], { line }: Pass, before: Position, after: Position): Generator<Line> {
    const half = this.aircraft.swathKm / 2;
    const own = Math.atan2(line.dy, line.dx);
    const towards = Math.atan(Math.tan(Math.atan2(after.y - before.y, after.x - before.x) - own));
    for (const turn of [0, towards, towards / 2, towards / 6]) {
      const [dx, dy] = turn === 0 ? [line.dx, line.dy] : [Math.cos(own + turn), Math.sin(own + turn)];
      const [low, high] = spanAlong(cells, -dy, dx);
      if (high - low > 2 * half + (turn === 0 ? 4 * HAIR_KM : 0)) continue;
      const [start, end] = spanAlong(cells, dx, dy);
      if (turn === 0) yield { dx, dy, left: line.left, start, end };
      if (high - low > 1.9 * half) continue;
      const wanted = ((before.y + after.y) * dx - (before.x + after.x) * dy) / 2;
      for (const left of new Set([high - half, low + half, Math.max(high - half, Math.min(low + half, wanted))]))
        yield { dx, dy, left, start, end };
    }
  }

  /** The round with one lane shortened, moved, split or dropped, if that is quicker and no ground is lost. `others` see ground too. */
  refitted(tour: Pass[], i: number, others: Pass[] = []): Pass[] {
    const { lanes, links, aircraft } = this;
    if (tour.length < 2) return tour;
    const [before, pass, after] = [tour.at(i - 1) as Pass, tour[i], tour[(i + 1) % tour.length]];
    const cells = lanes.unseenBy(tour.toSpliced(i, 1).concat(others), lanes.seenBy(pass, this.ground));
    let best = links.hoursAroundZones(before, pass) + pass.hours + links.hoursAroundZones(pass, after) - 1e-9;
    if (cells.length === 0) return links.hoursAroundZones(before, after) < best + 1e-6 ? tour.toSpliced(i, 1) : tour;
    let chosen: Pass[] | undefined;
    for (const line of this.linesFor(cells, pass, before.to, after.from)) {
      aircraft.work += cells.length;
      if (line.left === pass.line.left && line.end - line.start > pass.line.end - pass.line.start - 1e-6) continue;
      const [made] = lanes.along(line);
      if (!made || made.line.start > line.start || made.line.end < line.end || !this.isInPart(made)) continue;
      for (const way of [made, made.back]) {
        const hours = way.hours + links.under(best - way.hours, before, way, way, after);
        if (hours < best) [chosen, best] = [[way], hours - 1e-9];
      }
    }
    return chosen ? tour.toSpliced(i, 1, ...chosen) : tour;
  }

  /** Refits the lanes that pass the test, and mends the order around what has changed since `settled`. */
  tidied(given: Pass[], settled: Pass[], test: (pass: Pass) => boolean): TimedTour {
    const mayGoOn = (): boolean => !this.deadline.passed();
    const ordered = shortened(this.links, given, settled, mayGoOn);
    let tour = ordered;
    for (let i = tour.length - 1; i >= 0; i--) if (test(tour[i]) && mayGoOn()) tour = this.refitted(tour, i);
    if (tour !== ordered) tour = shortened(this.links, tour, ordered, mayGoOn);
    return { tour, hours: this.links.cycleHours(tour) };
  }

  /** Drops lanes until each can be reached from the one before. */
  private joinedUp(given: Pass[]): Pass[] {
    for (let tour = given; ;) {
      const at = tour.findIndex(
        (pass, i) => this.links.hoursAroundZones(pass, tour[(i + 1) % tour.length]) >= NO_WAY_HOURS,
      );
      if (at < 0) return tour;
      const choices = [at, (at + 1) % tour.length].map((i) => ({
        rest: tour.toSpliced(i, 1),
        lostHours: tour[i].hours,
      }));
      const { rest } = leastBy(
        choices,
        (choice) => NO_WAY_HOURS * Math.floor(this.links.cycleHours(choice.rest) / NO_WAY_HOURS) + choice.lostHours,
      );
      tour = shortened(this.links, rest, tour, () => !this.deadline.passed());
    }
  }

  /** In a corner that cannot all be seen, each further loop sees less. Those that see next to nothing are dropped. */
  private withoutCurls(given: Pass[], unseen: Cell[]): Pass[] {
    const { lanes, ground, aircraft } = this;
    const { swathKm } = aircraft;
    const corners = unseen.map((cell) => grown(cell, swathKm));
    let spareKm2 = (MAX_UNSEEN_SHARE / 2) * cellsKm2(ground) - cellsKm2(unseen);
    let tour = given;
    for (const pass of given.toSorted((a, b) => a.hours - b.hours)) {
      if (tour.length < 3 || !corners.some((corner) => meet(corner, pass.box)) || this.deadline.passed()) continue;
      const rest = tour.filter((other) => other !== pass);
      const lost = lanes.unseenBy(rest, lanes.seenBy(pass, ground));
      const isInCorner = (cell: Cell): boolean => !cell.isPoint && corners.some((corner) => meet(corner, cell));
      if (cellsKm2(lost) < Math.min(spareKm2, CURL_GAIN * swathKm ** 2) && lost.every(isInCorner))
        [tour, spareKm2] = [rest, spareKm2 - cellsKm2(lost)];
    }
    return tour;
  }

  /** Along a side of the ground or across the wind, or in any direction if the ground is ragged or hilly and there is time. */
  private bestStrips(): Strips {
    const { aircraft, ground, deadline } = this;
    const along = (direction: number): Strips => stripsOver(aircraft, ground, direction, 0.5);
    const likely = [...sideDirections(ground, 4), Math.atan2(aircraft.wind.x, -aircraft.wind.y)];
    let best = leastBy(likely.map(along), ({ hours }) => hours);
    if (ground.length <= 1 && !aircraft.terrain) return best;
    for (let i = 0; i < DIRECTIONS && !deadline.passed(); i++)
      best = leastBy([best, along((i * Math.PI) / DIRECTIONS)], ({ hours }) => hours);
    return best;
  }

  /** Strips in the best direction for all the ground. */
  first(airspaceParts: AirspaceParts): TimedTour {
    const { ground, router } = this;
    const { lines } = this.bestStrips();
    if (lines.length > 0) this.firstDirection = Math.atan2(lines[0].dy, lines[0].dx);
    if (lines.length > LIMITS.pathLanes) return { tour: [], hours: 0 };
    if (router.airspace) {
      const { airspace } = router;
      const byPart = groupBy(
        lines.flatMap((line) => this.lanes.along(line)),
        ({ from }) => airspace.partAt(from),
      );
      const middle = airspace.nearestOpen(centreOf(ground[0]));
      const choices = airspaceParts ?? [...byPart.keys(), middle && airspace.partAt(middle)];
      this.airspacePart = leastBy(
        choices,
        (airspacePart) => -sumOf(byPart.get(airspacePart) ?? [], ({ hours }) => hours),
      );
      this.isCutOff = [...byPart.keys()].some((airspacePart) => airspacePart !== this.airspacePart);
    }
    const { passes, unseen } = this.lanesOver(ground, lines, () => true);
    const { tour } = this.tidied(withLanes(this.links, [], passes), [], () => true);
    const joined = this.joinedUp(this.withoutCurls(tour, unseen));
    return { tour: joined, hours: this.links.cycleHours(joined) };
  }
}
