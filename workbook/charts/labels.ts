/** Chooses labels that neither collide nor cover a marker. Everything here is in points on the chart. */
import { meet, type Position, type Rect } from "../../model";
import type { Label } from "../description";

/** As a share of the font's size. */
const CHARACTER_WIDTH = 0.56;
/** Between a marker's centre and a label beside it. */
const CLEARANCE = 5;

export class LabelRoom {
  private readonly taken: Rect[];

  constructor(
    markers: Position[],
    markerSize: number,
    private readonly fontSize = 9,
  ) {
    const half = markerSize / 2;
    this.taken = markers.map(({ x, y }) => ({ x0: x - half, y0: y - half, x1: x + half, y1: y + half }));
  }

  /** Takes the room for a label at a place, if it is free and `allowed`. */
  claim(text: string, at: Position, position: Label["position"], allowed: (box: Rect) => boolean): boolean {
    const [width, height] = [CHARACTER_WIDTH * this.fontSize * text.length + 2, 1.2 * this.fontSize];
    const x0 =
      at.x +
      { center: -width / 2, top: -width / 2, bottom: -width / 2, right: CLEARANCE, left: -width - CLEARANCE }[position];
    const y0 = at.y + (position === "top" ? CLEARANCE : position === "bottom" ? -CLEARANCE - height : -height / 2);
    const box = { x0, y0, x1: x0 + width, y1: y0 + height };
    if (!allowed(box) || this.taken.some((other) => meet(box, other))) return false;
    this.taken.push(box);
    return true;
  }
}
