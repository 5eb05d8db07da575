/** Whether a type could keep a plot, by the flight model's guess as corrected by the true paths planned so far. */
import { areaOf, intersection, minOf, overlap, type Rect, touches, turnRadiusOf } from "../../../model";
import { rotaOf } from "../../fleet";
import { type AircraftType, leavesTimeOnStation, type Plot } from "../../flight";
import type { UrgentPlace } from "../../site";
import type { Task } from "../../task";

/** A plot, and the urgent points that it must serve. */
export interface Lot {
  plot: Plot;
  urgent: UrgentPlace[];
}

/** A true figure over its guess. */
interface Lesson {
  box: Rect;
  hours: number;
  reach: number;
}

/** Only the latest are kept, since each is looked at for every guess. */
const MAX_LESSONS = 24;

export const lotIn = ({ plot, urgent }: Lot, rect: Rect): Lot => ({
  plot: plot.part(rect),
  urgent: urgent.filter((point) => touches(rect, point)),
});

/** From 0 for rectangles that are apart, to 1 for the same. */
function likeness(a: Rect, b: Rect): number {
  const shared = overlap(a, b) ? areaOf(intersection(a, b)) : 0;
  return shared / (areaOf(a) + areaOf(b) - shared);
}

export class Judge {
  /** The shares of the limit and of the reach that may be used. */
  room = { hours: 1, reach: 1 };
  /** Guesses made, the large ones counting for more. */
  work = 0;
  private readonly lessons = new Map<AircraftType, Lesson[]>();

  constructor(private readonly task: Task) {}

  limitOf = ({ urgent }: Lot): number =>
    Math.min(
      this.task.limitHours,
      minOf(urgent, (point) => point.limitHours),
    );

  /** The airframes that it would take, or undefined if the type could not keep the lot. */
  airframes(lot: Lot, type: AircraftType): number | undefined {
    const { plot } = lot;
    this.work += 1 + plot.size / 12;
    const guess = plot.guess(type);
    const lessons = this.lessons.get(type) ?? [];
    let [weights, hours, reach] = [1e-4, 1e-4, 1e-4];
    const { box } = plot;
    for (const lesson of lessons) {
      const weight = 0.002 + likeness(box, lesson.box) ** 8;
      weights += weight;
      hours += weight * lesson.hours;
      reach += weight * lesson.reach;
    }
    const km = (guess.reachKm * reach) / weights / this.room.reach;
    const transitHours = (2 * km) / guess.speedKmh + (4 * Math.PI * turnRadiusOf(type)) / guess.speedKmh;
    const fits = (guess.hours * hours) / weights <= this.room.hours * this.limitOf(lot) && km <= type.radiusKm;
    return fits && leavesTimeOnStation(type, { transitHours })
      ? rotaOf(type, transitHours, this.task.missionHours).airframes
      : undefined;
  }

  learn(plot: Plot, type: AircraftType, hours: number, reachKm: number): void {
    const guess = plot.guess(type);
    const lesson = { box: plot.box, hours: hours / (guess.hours || hours), reach: reachKm / guess.reachKm };
    this.lessons.set(type, [...(this.lessons.get(type) ?? []), lesson].slice(-MAX_LESSONS));
  }
}
