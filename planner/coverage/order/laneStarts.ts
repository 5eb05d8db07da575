/** The lanes that are still to be flown, sorted across the first of them, so that the nearest are found without a look at all. */
import { firstAtLeast, type Position } from "../../../model";
import type { Pass } from "../lanes";

interface Start {
  pass: Pass;
  /** Its place among the passes that were given, which settles ties. */
  rank: number;
}

export interface Near extends Start {
  squareKm2: number;
}

/** It covers the rounding of a distance across. */
const ROUNDING_KM = 1e-9;

export class LaneStarts {
  private readonly starts: Start[];
  /** How far across each of them lies. */
  private readonly offsets: number[];
  private readonly offsetOf: (place: Position) => number;

  constructor(passes: readonly Pass[]) {
    const { dx, dy } = passes[0]?.line ?? { dx: 1, dy: 0 };
    const offsetOf = (this.offsetOf = ({ x, y }) => y * dx - x * dy);
    this.starts = passes
      .map((pass, rank) => ({ pass, rank }))
      .sort((a, b) => offsetOf(a.pass.from) - offsetOf(b.pass.from));
    this.offsets = this.starts.map(({ pass }) => offsetOf(pass.from));
  }

  get count(): number {
    return this.starts.length;
  }

  remove(pass: Pass): void {
    let at = firstAtLeast(this.offsets, this.offsetOf(pass.from));
    while (this.starts[at].pass !== pass) at++;
    this.starts.splice(at, 1);
    this.offsets.splice(at, 1);
  }

  /** Up to `most` of those that start within the root of `squareKm2`, the nearest first. */
  nearest(place: Position, most: number, squareKm2 = Infinity): Near[] {
    const { starts, offsets } = this;
    const own = this.offsetOf(place);
    const found: Near[] = [];
    let within = squareKm2;
    for (let above = firstAtLeast(offsets, own), below = above - 1; below >= 0 || above < starts.length;) {
      const goesUp = below < 0 || (above < starts.length && offsets[above] - own < own - offsets[below]);
      const i = goesUp ? above++ : below--;
      if (Math.abs(offsets[i] - own) > Math.sqrt(within) + ROUNDING_KM) break;
      const { pass, rank } = starts[i];
      const square = (pass.from.x - place.x) ** 2 + (pass.from.y - place.y) ** 2;
      if (square > within) continue;
      let at = found.length;
      while (at > 0 && (square - found[at - 1].squareKm2 || rank - found[at - 1].rank) < 0) at--;
      found.splice(at, 0, { pass, rank, squareKm2: square });
      if (found.length > most) found.pop();
      if (found.length === most) within = found[most - 1].squareKm2;
    }
    return found;
  }
}
