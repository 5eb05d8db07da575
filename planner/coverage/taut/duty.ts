/** The ground that only one part of a path sees, and that any change to that part must still see. */
import { boundsOf, meet, type Position } from "../../../model";
import type { Aircraft } from "../../motion";
import { type Cell, cellsOutside, cellsWithin } from "../cells";
import type { Stretch, View } from "./stretch";

/** An item that fails is moved to the front, since the next change is likely to fail there too. */
function holdsForAll<T>(items: T[], holds: (item: T) => boolean): boolean {
  const failed = items.findIndex((item) => !holds(item));
  if (failed > 0) items.unshift(...items.splice(failed, 1));
  return failed < 0;
}

export class Duty {
  private readonly cells: Cell[] = [];
  /** The cells' corners, which are quicker to test. */
  private readonly corners: Position[];

  constructor(
    private readonly aircraft: Aircraft,
    ground: Cell[],
    own: Stretch[],
    others: Stretch[],
  ) {
    const around = boundsOf(own.map(({ box }) => box));
    const near = ground.filter((cell) => meet(cell, around));
    const seen = others.filter(({ box }) => meet(box, around)).flatMap(({ views }) => views);
    aircraft.work += (ground.length + others.length + seen.length) / 16;
    for (const view of own.flatMap(({ views }) => views)) {
      const inView = cellsWithin(near, view.sides, view.box);
      aircraft.work += near.length / 12 + 4 * inView.length;
      for (const cell of this.unseenBy(seen, inView)) this.cells.push(cell);
      seen.push(view);
    }
    this.corners = this.cells.flatMap(({ ring }) => ring);
  }

  private unseenBy(views: View[], given: Cell[]): Cell[] {
    const around = boundsOf(given);
    let cells = given;
    for (const { sides, box } of views) {
      if (cells.length === 0) break;
      if (!meet(box, around)) continue;
      this.aircraft.work += 2 + cells.length / 4;
      cells = cellsOutside(cells, sides, box);
    }
    this.aircraft.work += views.length / 16;
    return cells;
  }

  isDoneBy(stretches: Stretch[]): boolean {
    const mightBeSeen = (corner: Position): boolean => {
      this.aircraft.work++;
      return stretches.some((stretch) => stretch.mightSee(corner));
    };
    if (!holdsForAll(this.corners, mightBeSeen)) return false;
    const views = stretches.flatMap((stretch) => stretch.views);
    return holdsForAll(this.cells, (cell) => this.unseenBy(views, [cell]).length === 0);
  }
}
